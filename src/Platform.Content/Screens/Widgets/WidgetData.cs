using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>Works out what a widget shows, from the entries that the caller may see.</summary>
internal sealed class WidgetData(FormEngine forms, FeatureCalls calls, EntryConditions conditions, EntryExtras extras)
{
    private const int LargestGroups = 12;

    public async Task<JsonObject> ReadAsync(ReadSession session, TypeModel type, string name)
    {
        var caller = session.Caller;
        caller.Require(type, Operation.Read);
        var widget = caller.Choose("name", name, caller.WidgetsOf(type), type.Screens.Widgets);
        var view = caller.ScreenView(type, forms.Model.Locales);
        var query = new EntryQuery(view) { Rule = conditions.Of(widget.Conditions, view, caller, Scope.Index) };
        return widget.Kind switch
        {
            WidgetKind.Stat => new JsonObject { ["value"] = await MeasureAsync(session, widget, query) },
            WidgetKind.Chart => Of(("points", await GroupAsync(session, widget, query))),
            WidgetKind.Trend => Of(("points", await TrendAsync(session, widget, query))),
            WidgetKind.Entries => await ListAsync(session, widget, query),
            _ => new JsonObject { ["data"] = await CustomAsync(session, widget, query) },
        };
    }

    private static async Task<JsonNode?> MeasureAsync(ReadSession session, WidgetModel widget, EntryQuery query) =>
        widget.Measure is { } measure
            ? ValueOf(widget, (await session.AggregateAsync(query, [], [measure.Field]))[0])
            : await session.CountAsync(query);

    private static JsonNode? ValueOf(WidgetModel widget, EntryGroup group)
    {
        if (widget.Measure is not var (field, isAverage))
        {
            return group.Count;
        }

        var measures = group.Measures[field];
        return JsonSerializer.SerializeToNode(isAverage ? measures.Average : measures.Sum ?? 0m);
    }

    private static JsonObject Preview(ContentNode node, object? subtitle) =>
        new()
        {
            ["id"] = node.Entry!.Id,
            ["title"] = node.Item.Title(node.View.Locale),
            ["subtitle"] = (string?)subtitle,
        };

    private static JsonObject Point(string? key, string label, JsonNode? value) =>
        new()
        {
            ["key"] = key,
            ["label"] = label,
            ["value"] = value,
        };

    private async Task<JsonArray> GroupAsync(ReadSession session, WidgetModel widget, EntryQuery query)
    {
        var by = widget.By!;
        var texts = forms.TextsFor(query.View.Type, session.Caller);
        var groups = await session.AggregateAsync(query, [by], widget.Measure is { } measure ? [measure.Field] : []);

        // Names have no order that tells anything, and there may be hundreds.
        var hasOwnOrder = by is { Kind: FieldKind.Value, IsText: false };
        groups = hasOwnOrder
            ? [.. groups.TakeLast(Limits.WidgetPoints)]
            : [.. groups.OrderByDescending(group => ValueOf(widget, group)?.Deserialize<double>()).Take(LargestGroups)];

        var graph = new EntryGraph(session);
        if (by.Kind == FieldKind.Reference)
        {
            await graph.LoadAsync(query.View, by.Target, groups.Select(group => group.Keys[0]).OfType<string>());
        }

        return ArrayOf(
            groups.Select(group =>
            {
                var key = group.Keys[0];
                var (text, label) = key switch
                {
                    null => (null, null),
                    string id when by.Kind == FieldKind.Reference => graph.Find(query.View, by.Target, id) is { } target
                        ? (id, target.Item.Title(query.View.Locale))
                        : (null, null),
                    _ => (by.ValueType.WriteValue(key).ToString(), EntryExtras.Wording(by, key, texts)),
                };
                var hue = key is not null && by.Badges.TryGetValue(key, out var badge) ? NameOf(badge) : null;
                return Point(text, label ?? texts.Find("words.none")!, ValueOf(widget, group)).With(("hue", hue));
            })
        );
    }

    private async Task<JsonArray> TrendAsync(ReadSession session, WidgetModel widget, EntryQuery query)
    {
        var by = widget.By!;
        var culture = forms.CultureOf(session.Caller.Language);
        var today = DateOnly.FromDateTime(forms.Clock.GetLocalNow().DateTime);
        var points = new JsonArray();
        foreach (var (start, end) in Periods.Latest(widget.Period, widget.Count, today))
        {
            var within = new Filter.AllOf([Bound(FilterOperator.Gte, start), Bound(FilterOperator.Lt, end)]);
            var value = await MeasureAsync(session, widget, query with { Filter = within });
            points.Add(Point($"{start:O}", Periods.Label(widget.Period, start, culture), value));
        }

        return points;

        Filter Bound(FilterOperator test, DateOnly day)
        {
            var midnight = day.ToDateTime(TimeOnly.MinValue);
            var instant = new DateTimeOffset(midnight, forms.Clock.LocalTimeZone.GetUtcOffset(midnight));
            var text = by.ValueType.Shape == ScalarShape.Date ? $"{day:O}" : DateTimeFieldType.Format(instant);
            by.ValueType.TryReadValue(JsonSerializer.SerializeToElement(text), out var value);
            return new Filter.Comparison(by, test, [value!]);
        }
    }

    private async Task<JsonObject> ListAsync(ReadSession session, WidgetModel widget, EntryQuery query)
    {
        var page = await session.ListAsync(
            query with
            {
                Order = [new SortKey(widget.By!, widget.IsDescending)],
                First = widget.Count,
            }
        );
        var graph = new EntryGraph(session);
        var nodes = page.Entries.Select(entry => graph.NodeOf(query.View, entry)).ToList();
        var subtitles = await extras.PreviewAsync(nodes, isImage: false);
        var entries = nodes.Zip(subtitles, Preview);
        return Of(
            ("entries", ArrayOf(entries)),
            ("total", page.HasNextPage ? await session.CountAsync(query) : nodes.Count)
        );
    }

    private async Task<JsonNode?> CustomAsync(ReadSession session, WidgetModel widget, EntryQuery query)
    {
        if (widget.Data is null)
        {
            return null;
        }

        await using var call = calls.BeginReading(session, query.View.Type);
        var data = await call.InvokeAsync(widget.Data, TypedBridge.For(query.View.Type).Query(call.Content, query));
        return JsonSerializer.SerializeToNode(data, JsonSerializerOptions.Web);
    }
}
