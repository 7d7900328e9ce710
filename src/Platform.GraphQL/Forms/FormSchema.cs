using System.Text.Json;
using HotChocolate.Features;
using Microsoft.AspNetCore.Http;
using Platform.Fields;
using Platform.Rules;

namespace Platform.GraphQL;

/// <summary>Describing, judging and submitting forms.</summary>
internal sealed class FormSchema(ContentModel model)
{
    private static readonly Input Name = new("name", "String!", "A form's name or a type's, such as shop.item.");
    private static readonly Input Data = new("data", "JSON!", "The values, as the type's mutations take them.");
    private static readonly Input Id = new("id", "ID", "The entry that the data is a patch for.");
    private static readonly Input Locale = new("locale", "String", "The language of labels and messages.");
    private static readonly Input Context = new(
        "context",
        "JSON",
        "The values that the form takes from the embedding app."
    );
    private static readonly Input ContentLocale = new(
        "contentLocale",
        "String",
        "The locale of the localised values in the data."
    );
    private static readonly Input Scope = new("scope", "Scope", "What the form is shown for.", "ADD");

    public void Add(SchemaParts parts)
    {
        AddTypes(parts);
        Input[] validate =
        [
            Name,
            Data,
            Id,
            new("paths", "[String!]", "Keep to these fields, and run no server check for any other."),
            new("warnings", "Boolean", "Whether to include warnings, which refuse nothing.", "false"),
            Locale,
            ContentLocale,
            Context,
        ];
        Input[] options =
        [
            Name,
            new("path", "String!", "The field, such as rows.0.city."),
            Data with
            {
                Type = "JSON",
            },
            Id,
            new("search", "String", "What was typed to narrow them down."),
            new("first", "Int", $"How many, at most {Limits.OptionPageSize}.", $"{Limits.DefaultPageSize}"),
            new("after", "String", "The `next` of the page before."),
            new("values", "JSON", "Instead of a page: the options that have these values."),
            Locale,
            ContentLocale,
            Context,
        ];
        var key = new Input("key", "String", "Any random text. A repeat with the same key and data is stored once.");
        parts
            .Query.Operation(
                "form",
                "JSON",
                "A form: its fields, rules and layout.",
                [Name, Scope, Locale],
                DescribeAsync
            )
            .Operation(
                "validateForm",
                "[FieldError!]!",
                "All that would keep data from going live.",
                validate,
                ValidateAsync
            )
            .Operation(
                "evaluateForm",
                "JSON",
                "What a form's rules make of some data: values, hidden, disabled, required and errors.",
                [Name, Data, Locale, Context],
                EvaluateAsync
            )
            .Operation("formOptions", "FormOptions!", "What a field of a form offers.", options, ListOptionsAsync);
        parts.Mutation.Operation(
            "submitForm",
            "FormSubmission",
            "Submits a stand-alone form.",
            [Name, Data, key, Locale, Context],
            SubmitAsync
        );
    }

    private static void AddTypes(SchemaParts parts)
    {
        parts.Enum(
            "Scope",
            "What a form is shown for.",
            ("INDEX", "A list of entries."),
            ("ADD", "A new entry."),
            ("VIEW", "Reading an entry."),
            ("EDIT", "Changing an entry.")
        );
        parts
            .Object<FieldError>("FieldError", "What is wrong with one value.")
            .Field("path", "String!", "Where it is, such as rows.0.amount. Empty for the whole form.", error =>
                error.Path
            )
            .Field("code", "String!", "The rule that it breaks.", error => error.Code)
            .Field("message", "String!", "A sentence for the person who entered it.", error => error.Message)
            .Field("data", "JSON", "An object that tells more.", error => error.Data)
            .Field("warning", "Boolean!", "Whether it is only advice.", error => error.IsWarning)
            .Field("check", "String", "The server check that found it.", error => error.Check)
            .Field("locale", "String", "The locale of a localised value.", error => error.Locale);
        parts
            .Object<ShownPage>("FormOptions", "A page of a field's options.")
            .Field("options", "[FormOption!]!", "In order.", page => page.Options)
            .Field("next", "String", "Pass this as `after` for the following page. Null on the last.", page =>
                page.Next
            );
        parts
            .Object<ShownOption>("FormOption", "A value that a field offers.")
            .Field("value", "JSON!", "What is sent when it is chosen.", option =>
                RuleValues.ToJson(option.Value).ToElement()
            )
            .Field("label", "String!", "What people see.", option => option.Label)
            .Field("description", "String", "Says more than the label.", option => option.Description)
            .Field("disabled", "Boolean!", "Whether it cannot be chosen.", option => option.IsDisabled);
        parts
            .Object<Submitted>("FormSubmission", "A submission that was stored.")
            .Field("id", "ID!", "Its id among the entries of the form.", submitted => submitted.Id)
            .Field("message", "String!", "What to tell whoever sent it.", submitted => submitted.Message);
    }

    /// <summary>It tells what introspection tells, so it is open to the same callers, and to whoever may fill it in.</summary>
    private async ValueTask<object?> DescribeAsync(FieldCall call)
    {
        CheckRate(call, isSubmission: false);
        if (Find(call) is not { } type)
        {
            return null;
        }

        var occasion = new FormOccasion(call.Caller, type)
        {
            Language = call.Text(Locale.Name),
            Scope = Enum.Parse<Scope>(call.Text(Scope.Name) ?? Scope.Default!, ignoreCase: true),
        };
        return await call.Service<FormOperations>().DescribeAsync(occasion);
    }

    private async ValueTask<object?> ValidateAsync(FieldCall call)
    {
        var paths = call.Json("paths") is null ? null : call.Texts("paths").ToList();
        QueryPlanner.CheckCount("paths", paths?.Count ?? 0, Limits.FilterValues);
        var errors = await call.Service<FormOperations>().ValidateAsync(await AdmitAsync(call), DataOf(call), paths);
        return errors.Where(error => !error.IsWarning || call.Flag("warnings")).ToList();
    }

    private async ValueTask<object?> EvaluateAsync(FieldCall call) =>
        await call.Service<FormOperations>().EvaluateAsync(await AdmitAsync(call), DataOf(call));

    private async ValueTask<object?> ListOptionsAsync(FieldCall call)
    {
        var request = new OptionRequest(
            call.Text("path")!,
            call.Text("search"),
            call.Number("first") ?? Limits.DefaultPageSize,
            call.Text("after"),
            call.Json("values")
        );
        return await call.Service<FormOperations>()
            .ListOptionsAsync(await AdmitAsync(call), call.Json(Data.Name), request);
    }

    private async ValueTask<object?> SubmitAsync(FieldCall call)
    {
        var occasion = await AdmitAsync(call, isSubmission: true);
        if (!occasion.Type.IsForm)
        {
            var message =
                $"{occasion.Type.Name} is not a stand-alone form. Write entries with the type's own mutations.";
            throw new ContentException(ErrorCode.NotFound, message);
        }

        return await call.Service<Submissions>().SubmitAsync(occasion, DataOf(call), call.Text("key"));
    }

    private static JsonElement DataOf(FieldCall call) => call.Json(Data.Name)!.Value;

    private TypeModel? Find(FieldCall call)
    {
        var type = model.Find(call.Text(Name.Name)!);
        return type?.Form.AllowsAnonymous == true || call.Service<GraphQLSettings>().MayIntrospect(call.Caller)
            ? type
            : throw call.Caller.Refusal("use this form");
    }

    /// <summary>Each field counts, so that aliases are no way around the rate.</summary>
    private static void CheckRate(FieldCall call, bool isSubmission)
    {
        if (!call.Caller.IsSignedIn)
        {
            call.Service<IOperationGate>()
                .AdmitAnonymousForm(call.Context.Features.GetRequired<HttpContext>(), isSubmission);
        }
    }

    private async Task<FormOccasion> AdmitAsync(FieldCall call, bool isSubmission = false)
    {
        // Checks read through connections of their own. Requests that each held one and waited for another could wait for good.
        await call.Session.RestartAsync();
        CheckRate(call, isSubmission);
        var type = Find(call)
            ?? throw new ContentException(
                ErrorCode.NotFound,
                $"There is no form '{FieldErrors.Quote(call.Text(Name.Name)!)}'."
            );
        return new FormOccasion(call.Caller, type)
        {
            EntryId = call.Text(Id.Name),
            IsScoped = true,
            Language = call.Text(Locale.Name),
            ContentLocale = call.Text(ContentLocale.Name),
            Budget = call.Caller.IsSignedIn ? null : call.Session.RuleBudget,
            ClientContext = call.Json(Context.Name),
            CancellationToken = call.Context.RequestAborted,
        };
    }
}
