using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

/// <summary>Reads a filter or an order in the shape that the API documents.</summary>
internal static class FilterParser
{
    public const string Meta = "_meta";

    private static readonly Dictionary<string, FilterOperator> SingleValueOperators = new()
    {
        ["gt"] = FilterOperator.Gt,
        ["gte"] = FilterOperator.Gte,
        ["lt"] = FilterOperator.Lt,
        ["lte"] = FilterOperator.Lte,
        ["contains"] = FilterOperator.Contains,
        ["startsWith"] = FilterOperator.StartsWith,
        ["endsWith"] = FilterOperator.EndsWith,
    };

    public static Filter Parse(TypeModel type, JsonElement json) => OfType(type, new Node(json, "where", Depth: 1));

    public static List<SortKey> ParseOrder(TypeModel type, JsonElement json)
    {
        return [.. new Node(json, "orderBy", Depth: 1).Items().Select(key => OfSortKey(type, key, through: null))];
    }

    public static EntryQuery ParseQuery(View view, SavedQuery saved) =>
        new(view)
        {
            Filter = saved.Where is { } where ? Parse(view.Type, where) : null,
            Order = saved.OrderBy is { } order ? ParseOrder(view.Type, order) : [],
            First = saved.First ?? Limits.DefaultPageSize,
        };

    /// <summary>The condition that a field equals a value given as JSON.</summary>
    public static Filter ParseEqual(FieldModel field, JsonElement json) =>
        Filter.Equal(field, new Node(json, field.Name, Depth: 1).Value(field));

    public static ContentException TooDeep() =>
        new(ErrorCode.Limit, $"A filter can nest at most {Limits.FilterDepth} levels.");

    private static SortKey OfSortKey(TypeModel type, Node node, FieldModel? through)
    {
        var (name, value) = node.OnlyMember();
        var field = type.FindField(name);
        if (name == Meta)
        {
            (name, value) = value.OnlyMember();
            field = MetaFields.UnderMeta.FirstOrDefault(meta => meta.Name == name);
        }

        if (field?.Kind != FieldKind.Reference)
        {
            var direction =
                value.Json.TryGetText(out var text) && text is "ASC" or "DESC"
                    ? text
                    : throw value.Refusal("Expected ASC or DESC.");
            return new SortKey(field ?? throw value.Refusal("There is no such field."), direction == "DESC")
            {
                Through = through,
            };
        }

        return through is null
            ? OfSortKey(field.Target, value, field)
            : throw value.Refusal("An order can go through only one reference.");
    }

    private static Filter OfType(TypeModel type, Node node) => All(node, (name, value) => name switch
            {
                "and" => new Filter.AllOf([.. value.Items().Select(item => OfType(type, item))]),
                "or" => new Filter.AnyOf([.. value.Items().Select(item => OfType(type, item))]),
                "not" => new Filter.Not(OfType(type, value)),
                "isNull" => value.Flag() ? new Filter.Not(Filter.Always) : Filter.Always,
                "id" when type.IsDocument => OfValue(MetaFields.Id, value),
                Meta => All(value, OfMeta),
                _ when type.FindField(name) is { IsFilterable: true } field => OfField(field, value),
                _ => throw value.Refusal("There is no such field to filter by."),
            });

    private static Filter OfMeta(string name, Node node) =>
        OfValue(
            MetaFields.UnderMeta.FirstOrDefault(meta => meta.Name == name)
                ?? throw node.Refusal("There is no such field."),
            node
        );

    private static Filter OfField(FieldModel field, Node node)
    {
        if (field.IsList)
        {
            return All(node, (name, item) => name switch
                {
                    "some" => new Filter.Some(field, OfItem(field, item)),
                    "none" => new Filter.Not(new Filter.Some(field, OfItem(field, item))),
                    "every" => Filter.Every(field, OfItem(field, item)),
                    _ => throw item.Refusal("A list takes some, every or none."),
                });
        }

        if (field.Kind == FieldKind.Value)
        {
            return OfValue(field, node);
        }

        var members = node.Members().ToList();
        if (members is [("isNull", var isNull)] && isNull.Flag())
        {
            return new Filter.Not(new Filter.Some(field, Filter.Always));
        }

        // Variables that were left out leave an empty condition, which must not start to demand a value.
        var inner = OfItem(field, node);
        return IsEmpty(inner) && !members.Exists(member => member.Name == "isNull")
            ? inner
            : new Filter.Some(field, inner);
    }

    private static bool IsEmpty(Filter filter) => filter is Filter.AllOf all && all.Parts.All(IsEmpty);

    private static Filter OfItem(FieldModel field, Node node) =>
        field.Kind switch
        {
            FieldKind.Value => OfValue(field, node),
            FieldKind.Blocks => All(node, (name, value) =>
            {
                var block = field.BlockTypes.Find(type => Naming.Member(type.Name) == name)
                    ?? throw value.Refusal("No such block.");
                return new Filter.BlockOf(block, OfType(block, value));
            }),
            _ => OfType(field.Target, node),
        };

    private static Filter OfValue(FieldModel field, Node node)
    {
        var hasValue = new Filter.Comparison(field, FilterOperator.HasValue, []);
        return All(node, keepNulls: true, read: (name, operand) => name switch
            {
                "eq" => operand.IsNull ? new Filter.Not(hasValue) : Filter.Equal(field, operand.Value(field)),
                "neq" => operand.IsNull ? hasValue : new Filter.Not(Filter.Equal(field, operand.Value(field))),
                _ when operand.IsNull => Filter.Always,
                "in" => OneOf(field, operand),
                "nin" => new Filter.Not(OneOf(field, operand)),
                "isNull" => operand.Flag() ? new Filter.Not(hasValue) : hasValue,
                _ when SingleValueOperators.TryGetValue(name, out var known) => new Filter.Comparison(
                    field,
                    known,
                    [operand.Value(field)]
                ),
                _ => throw operand.Refusal("There is no such operator."),
            });
    }

    private static Filter.Comparison OneOf(FieldModel field, Node list) =>
        new(field, FilterOperator.In, [.. list.Items().Select(item => item.Value(field))]);

    private static Filter All(Node node, Func<string, Node, Filter> read, bool keepNulls = false)
    {
        var parts = node.Members(keepNulls).Select(member => read(member.Name, member.Value)).ToList();
        return parts.Count == 1 ? parts[0] : new Filter.AllOf(parts);
    }

    private readonly record struct Node(JsonElement Json, string Path, int Depth)
    {
        public bool IsNull => Json.ValueKind == JsonValueKind.Null;

        public IEnumerable<(string Name, Node Value)> Members(bool keepNulls = false)
        {
            if (Json.ValueKind != JsonValueKind.Object)
            {
                throw Refusal("Expected an object.");
            }

            if (Depth > Limits.FilterDepth)
            {
                throw TooDeep();
            }

            var (path, depth) = (Path, Depth);
            return Json.EnumerateObject()
                .Where(member => keepNulls || member.Value.ValueKind != JsonValueKind.Null)
                .Select(member => (member.Name, new Node(member.Value, $"{path}.{member.Name}", depth + 1)));
        }

        public (string Name, Node Value) OnlyMember() =>
            Members().ToList() is [var only]
                ? only
                : throw Refusal("Give exactly one field in each element of the list, as in [{ a: ASC }, { b: DESC }].");

        /// <summary>As in GraphQL, a single value stands for a list of one.</summary>
        public IEnumerable<Node> Items()
        {
            var list = this;
            return Json.ValueKind == JsonValueKind.Array
                ? Json.EnumerateArray()
                    .Select((item, index) => list with { Json = item, Path = $"{list.Path}.{index}" })
                : [this];
        }

        public bool Flag() =>
            Json.ValueKind switch
            {
                JsonValueKind.True => true,
                JsonValueKind.False => false,
                _ => throw Refusal("Expected true or false."),
            };

        public object Value(FieldModel field)
        {
            if (field == MetaFields.Id && Json.ValueKind == JsonValueKind.Number)
            {
                return Json.GetRawText();
            }

            return field.ValueType.TryReadValue(Json, out var value)
                ? value
                : throw Refusal($"Expected {field.ValueType.Expected}.");
        }

        public ContentException Refusal(string message) => new(new FieldError(Path, "type", message));
    }
}
