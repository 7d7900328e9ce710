using Platform.Drivers;

namespace Platform.Model;

/// <summary>The actions that a document type starts with.</summary>
internal static class StockActions
{
    public const string Add = "add";
    public const string View = "view";
    public const string Edit = "edit";
    public const string Duplicate = "duplicate";
    public const string Publish = "publish";
    public const string Unpublish = "unpublish";
    public const string Delete = "delete";

    private static readonly Scope[] OutsideTheForm = [Scope.Index, Scope.View];

    private static readonly (string Name, string Icon, int Order, Operation Needs, Scope[]? Scopes)[] All =
    [
        (Add, "plus", -30, Operation.Create, null),
        (View, "eye", -20, Operation.Read, [Scope.Index]),
        (Edit, "pencil", -10, Operation.Update, OutsideTheForm),
        (Publish, "world-upload", 10, Operation.Publish, OutsideTheForm),
        (Unpublish, "world-off", 20, Operation.Publish, OutsideTheForm),
        (Duplicate, "copy", 30, Operation.Create, null),
        (Delete, "trash", 100, Operation.Delete, null),
    ];

    public static IEnumerable<string> Names => All.Select(stock => stock.Name);

    public static IEnumerable<ActionModel> For(TypeModel type) =>
        All.Select(stock => new ActionModel(stock.Name, type, type.Owner)
        {
            Target = stock.Name == Add ? ActionTarget.List : ActionTarget.Entry,
            Icon = stock.Icon,
            Order = stock.Order,
            Needs = stock.Needs,
            Scopes = stock.Scopes,
            IsBulk = !type.IsSingleton && stock.Name is Publish or Unpublish or Delete,
            Tone = stock.Name switch
            {
                Add => Tone.Primary,
                Delete => Tone.Danger,
                _ => Tone.Neutral,
            },
        });

    /// <summary>Whether a built-in action makes sense for a type, and its store can do it.</summary>
    public static bool Suits(string name, TypeModel type) =>
        name switch
        {
            Add => type.StoreCan(DriverAbilities.Create),
            Edit => !type.IsForm && type.StoreCan(DriverAbilities.Update),
            Duplicate => type is { IsForm: false, IsSingleton: false }
                && type.StoreCan(DriverAbilities.Create)
                && type.FindAction(Add) is { Handler: null },
            Publish or Unpublish => type is { HasDrafts: true, Driver: null, IsForm: false },
            Delete => type.StoreCan(DriverAbilities.Delete),
            _ => true,
        };
}
