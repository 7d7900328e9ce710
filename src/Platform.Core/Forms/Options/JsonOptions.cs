using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>
/// Describes an HTTP endpoint that answers with options as JSON. The server calls it, so it needs no CORS and its keys stay
/// secret. In the address, a header or a fixed parameter, <c>{Section:Name}</c> stands for that setting.
/// </summary>
public sealed class JsonOptions<T>
{
    internal JsonOptions(JsonEndpoint endpoint)
    {
        Endpoint = endpoint;
    }

    internal JsonEndpoint Endpoint { get; private set; }

    internal List<LambdaExpression> Dependencies { get; } = [];

    /// <summary>Says where the array is, such as <c>data.items</c>. Otherwise it is the whole answer.</summary>
    public JsonOptions<T> Items(string path) => With(Endpoint with { ItemsKey = path });

    /// <summary>Names the members of an item. Otherwise they are called as the parameters are.</summary>
    public JsonOptions<T> Keys(
        string value = "value",
        string label = "label",
        string description = "description",
        string disabled = "disabled"
    ) => With(Endpoint with { Keys = (value, label, description, disabled) });

    /// <summary>Sends the parameters as a JSON body, not in the address.</summary>
    public JsonOptions<T> Post() => With(Endpoint with { IsPost = true });

    /// <summary>Sends a header.</summary>
    public JsonOptions<T> Header(string name, string value) =>
        With(Endpoint with { Headers = Endpoint.Headers.SetItem(name, value) });

    /// <summary>Sends a fixed parameter.</summary>
    public JsonOptions<T> Parameter(string name, string value) =>
        With(Endpoint with { Fixed = Endpoint.Fixed.SetItem(name, value) });

    /// <summary>Sends another field's value, when it has one.</summary>
    public JsonOptions<T> Parameter(string name, Expression<Func<T, object?>> property)
    {
        Dependencies.Add(property);
        return With(Endpoint with { FromFields = Endpoint.FromFields.SetItem(name, FieldPath.Of(property)) });
    }

    /// <summary>Sends what was typed in this parameter. Otherwise the labels are searched here.</summary>
    public JsonOptions<T> Search(string parameter) => With(Endpoint with { SearchParameter = parameter });

    /// <summary>Asks for one page at a time. Otherwise the endpoint answers with all options.</summary>
    public JsonOptions<T> Paging(string offset, string limit) => With(Endpoint with { Paging = (offset, limit) });

    /// <summary>Checks a chosen value by sending it in this parameter, rather than by going through all pages.</summary>
    public JsonOptions<T> Lookup(string parameter) => With(Endpoint with { LookupParameter = parameter });

    private JsonOptions<T> With(JsonEndpoint endpoint)
    {
        Endpoint = endpoint;
        return this;
    }
}
