using Lending;
using static Platform.Tests.Forms.FormHosts;

namespace Platform.Tests.Forms;

public class LendingTests(FormHost shared) : IClassFixture<FormHost>
{
    private const string Form = "lending.application";
    private const string Mortgage = "'loanType':'mortgage','propertyValue':5000000";
    private const string Car = "'loanType':'car','carModel':'Any','carPrice':2000000";
    private const string Household =
        "'monthlyIncome':100000,'hasCoBorrower':true,'coBorrowers':[{'fullName':'Bo','email':'bo@example.com','phone':'9000000001','monthlyIncome':50000}]";

    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData("")]
    [InlineData($"{Mortgage},'initialPayment':999999.99", "initialPayment:minInitialPayment")]
    [InlineData($"{Mortgage},'initialPayment':1000000")]
    [InlineData("'loanType':'consumer','propertyValue':5000000,'initialPayment':1")]
    [InlineData("'loanType':'mortgage'", "initialPayment:required", "propertyValue:required")]
    [InlineData($"{Car},'loanAmount':2000000.01", "loanAmount:loanExceedsCarPrice")]
    [InlineData($"{Car},'loanAmount':2000000")]
    [InlineData("'loanType':'car','carModel':'Any','carPrice':0", "carPrice:exclusiveMinimum")]
    [InlineData("'carPrice':-5")]
    [InlineData("'carPrice':'junk'")]
    [InlineData("'existingLoans':[{'amount':500000,'remainingAmount':500000}]")]
    [InlineData(
        "'existingLoans':[{'amount':9,'remainingAmount':1},{'amount':500000,'remainingAmount':500001}]",
        "existingLoans.1.remainingAmount:remainingExceedsAmount"
    )]
    [InlineData(
        "'birthDate':'2012-01-02','passport':{'series':'1234','number':'567890','issuedOn':'2029-01-01'}",
        "age:minAge"
    )]
    [InlineData("'birthDate':'2012-01-01','passport':{'series':'1234','number':'567890','issuedOn':'2029-01-01'}")]
    [InlineData("'birthDate':'1959-01-02'")]
    [InlineData("'birthDate':'1959-01-01'", "age:maxAge")]
    [InlineData("'inn':'123456789048'", "inn:invalidInn")]
    [InlineData("'inn':'1234567894'")]
    [InlineData("'inn':'12345'", "inn:pattern")]
    [InlineData("'snils':'12345678965'", "snils:invalidSnils")]
    [InlineData("'snils':'12345678964'")]
    [InlineData("'sameAsRegistration':false", "residenceAddress:required")]
    [InlineData(
        "'sameAsRegistration':false,'residenceAddress':{'street':'a','city':'b','postalCode':'1'}",
        "residenceAddress.postalCode:pattern"
    )]
    [InlineData("'employmentStatus':'employed','monthsInJob':2", "companyName:required", "monthsInJob:minimum")]
    [InlineData("'hasProperty':true", "properties:minItems")]
    [InlineData($"{Household},'email':' BO@example.com'", "coBorrowers.0.email:sameAsApplicant")]
    [InlineData("'agreeTerms':false", "agreeTerms:required")]
    [InlineData("'loanType':'boat','yacht':1", "loanType:type", "yacht:unknown")]
    public async Task An_application_is_judged(string changes, params string[] expected) =>
        Assert.Equal(expected, await _host.ErrorsAsync(Form, Application($"{{{changes}}}")));

    // At 12% over 12 months, 844,130.81 costs 75,000.00 a month.
    [Theory]
    [InlineData("844130.81", "", "75000")]
    [InlineData("844130.93", "", "75000.01", "monthlyPayment:maxPaymentToIncome")]
    [InlineData("844130.93", ",'additionalIncome':0.02", "75000.01")]
    public async Task The_payment_may_take_half_of_the_household_income(
        string amount,
        string more,
        string payment,
        params string[] expected
    )
    {
        var data = Application($"{{{Car},{Household},'loanTerm':12,'loanAmount':{amount}{more}}}");

        Assert.Equal(payment, (await _host.EvaluateAsync(Form, data))["values"].Text("monthlyPayment"));
        Assert.Equal(expected, await _host.ErrorsAsync(Form, data));
    }

    [Fact]
    public async Task An_email_address_may_apply_once()
    {
        var data = Application("{'email':'once@example.com'}");
        Assert.Empty(await _host.ErrorsAsync(Form, data));

        await _host.SubmitAsync(Form, data).Id();

        Assert.Equal(
            ["email:emailNotUnique"],
            await _host.ErrorsAsync(Form, data.With("{'email':'Once@Example.com '}"))
        );
        await _host.SubmitAsync(Form, data).FailsAt("email:emailNotUnique");
    }

    [Fact]
    public async Task Of_many_at_once_from_one_address_one_is_stored()
    {
        var data = Application("{'email':'race@example.com'}");

        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => _host.SubmitAsync(Form, data)));

        Assert.Single(answers, answer => answer["errors"] is null);
    }

    [Fact]
    public async Task What_is_stored_is_computed_by_the_server_and_has_no_hidden_values()
    {
        var data = Application(
            "{'email':'kept@example.com','age':30,'monthlyPayment':1,'interestRate':0,'carPrice':7,'properties':[{'kind':'LAND'}]}"
        );

        var id = await _host.SubmitAsync(Form, data).Id();

        var stored = (await _host.Content.Of<Application>().FindAsync(id))!.Value;
        Assert.Equal((39, 15.5m, 24_362.27m), (stored.Age, stored.InterestRate, stored.MonthlyPayment));
        Assert.Equal(("Ada Example", "+7 (900) 000-00-00"), (stored.FullName, stored.Phone));
        Assert.Null(stored.CarPrice);
        Assert.Empty(stored.Properties);
    }

    [Fact]
    public async Task An_error_says_what_would_do()
    {
        var errors = await _host.ValidateAsync(Form, Application($"{{{Mortgage},'initialPayment':5}}")).Value();

        errors![0]!["data"].Is("{'limit':1000000}");
        Assert.StartsWith("Pay at least 1,000,000 down", errors[0].Text("message"));
    }
}
