using Platform.Checks;
using Platform.Rules;

namespace Platform.Model;

/// <summary>The checks that follow from a property's type, and the limits that hold when no rule sets one.</summary>
internal static class ImpliedChecks
{
    public static void AddTo(TypeModel type)
    {
        var always = type
            .Form.Rules.OfType<CheckRule>()
            .Where(check => check is { When: null, IsWarning: false })
            .ToList();
        var implied = new List<FormRule>();
        foreach (var field in type.Fields.Where(field => field.Kind != FieldKind.Reverse))
        {
            var eachValue = field.IsList ? FieldPath.Items(field.Name) : field.Name;
            var required = always.Find(check => check.Target == field.Name && check.Requires);
            if (required is { Keyword: Keywords.Required })
            {
                DropImpliedZero(field);
            }
            else if (field.IsRequired)
            {
                required = new CheckRule(Keywords.Required) { IsUnlisted = field.SlugSource is not null };
                Add(field.Name, required);
            }

            field.IsRequired = required is not null;
            required?.IsForClass = field.IsNeededByClass;
            if (field.LongestText is { } length && !IsLimited(eachValue, Keywords.MaxLength))
            {
                Add(eachValue, new CheckRule(Keywords.MaxLength) { Value = Formula.Of(length) });
            }

            if (field.ItemType == typeof(Slug))
            {
                Add(eachValue, StockChecks.Format("slug"));
            }

            if (field.ValueType is { HasCheck: true })
            {
                var check = StockChecks.OnServer(new FieldTypeCheck(field.ValueType), []);
                check.JudgesDrafts = true;
                Add(eachValue, check);
            }

            void Add(string target, CheckRule check)
            {
                check.Target = target;
                check.Feature = field.Feature;
                implied.Add(check);
            }
        }

        type.Form.Rules.AddRange(implied);

        bool IsLimited(string target, string keyword) =>
            always.Exists(check => check.Target == target && check.Keyword == keyword);
    }

    /// <summary>A number or an enum that read as zero when left out could never be missing.</summary>
    private static void DropImpliedZero(FieldModel field)
    {
        if (field.WhenAbsent is { } absent and not bool && absent.Equals(Activator.CreateInstance(absent.GetType())))
        {
            field.WhenAbsent = null;
            field.MakeDefault = null;
            field.IsNeededByClass = true;
        }
    }

    /// <summary>A hidden field meets no check, but must still stay within what could be allowed.</summary>
    public static void RaiseLimits(TypeModel type)
    {
        foreach (var check in type.Form.Rules.OfType<CheckRule>())
        {
            var field = FieldPath.Resolve(type, check.Target)![^1];
            var limit = (check.Constant as Exact?)?.ToInt(0, int.MaxValue) ?? 0;
            if (check.Keyword == Keywords.MaxLength && limit > field.LongestText)
            {
                field.LongestText = limit;
            }
            else if (check.Keyword == Keywords.MaxItems && limit > field.MostItems)
            {
                field.MostItems = limit;
            }
        }
    }
}
