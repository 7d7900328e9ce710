using System.Globalization;
using Platform.Checks;
using Platform.Rules;

namespace Platform.Model;

/// <summary>Translates the lambdas of every form, adds the checks that go without saying, and finds the mistakes.</summary>
internal sealed class FormCompiler(ContentModel model, FieldTypeSet fieldTypes, ModelProblems problems)
{
    public void CompileAll()
    {
        foreach (var type in model.Types)
        {
            var form = type.Form;
            var mistakes = new FormMistakes(type, problems);
            new LayoutCompleter(type, problems).Complete();
            ContextChecks.Check(type, fieldTypes, problems);
            form.Rules.RemoveAll(rule => !mistakes.HasTarget(rule));
            Translate(type, mistakes);
            form.Reactions.AddRange(form.Rules.OfType<ReactionRule>());
            form.Rules.RemoveAll(rule => rule is ReactionRule);

            var declared = form.Rules.Count;
            ImpliedChecks.AddTo(type);
            form.Rules.Skip(declared).ToList().ForEach(rule => Translate(type, rule, mistakes));
            form.Rules.ForEach(form.Tree.Add);
            mistakes.CheckRules();
        }

        foreach (var type in model.Types)
        {
            RuleCycles.Check(type, problems);
            ImpliedChecks.RaiseLimits(type);
            Summarise(type);
        }
    }

    private void Translate(TypeModel type, FormMistakes mistakes)
    {
        type.Form.Rules.ForEach(rule => Translate(type, rule, mistakes));
        foreach (var node in type.Form.Layout.SelectMany(root => root.WithDescendants()))
        {
            foreach (var condition in node.Conditions)
            {
                mistakes.Guard(node.Feature, "", condition, () =>
                    new LambdaTranslator(type, fieldTypes, condition).Run()
                );
            }
        }
    }

    private void Translate(TypeModel type, FormRule rule, FormMistakes mistakes)
    {
        var field = FieldPath.Resolve(type, rule.Target)!.LastOrDefault();
        foreach (var formula in rule.Formulas)
        {
            mistakes.Guard(rule.Feature, rule.Target, formula, () =>
            {
                if (rule is CheckRule { Server: LambdaCheck server } check && formula == rule.Value)
                {
                    server.Compile(type, check);
                    return;
                }

                new LambdaTranslator(type, fieldTypes, formula)
                {
                    Target = rule.Target,
                    ValueType = field?.ValueType,
                }.Run();
            });
        }

        rule.When = Logic.AllOf([.. rule.Conditions.Select(condition => condition.Logic)]);
        if (rule is CheckRule refined && field is not null)
        {
            Refine(refined, field);
        }
    }

    private static void Refine(CheckRule check, FieldModel field)
    {
        if (check.Server is AttributeCheck)
        {
            // Attributes are read before any property is ignored.
            var gone = check.DependsOn.Keys.Where(name => field.DeclaringType.FindField(name) is null).ToList();
            gone.ForEach(name => check.DependsOn.Remove(name));
        }
        // Once it is hashed, nothing more can be learnt of it.
        check.JudgesDrafts |= field.IsPassword && check.Keyword != Keywords.Required;
        if (Keywords.IsBound(check.Keyword) && field.ValueType is { IsChronological: true })
        {
            check.StockMessage = $"{check.Keyword}.date";
        }
    }

    private static void Summarise(TypeModel type)
    {
        var types = type.WithNestedTypes();
        var rules = types.SelectMany(nested => nested.Form.Rules).ToList();
        var fields = types.SelectMany(nested => nested.Fields).ToList();
        var looks = rules.OfType<LookRule>().Select(rule => rule.Look).Concat(fields.Select(field => field.Look));
        var form = type.Form;
        form.Effects.UnionWith(rules.Select(rule => rule.Effect));
        form.HasPasswords = fields.Exists(field => field.IsPassword);
        form.HasRichText = fields.Exists(field => field.IsRichText);
        form.HasAttachments = fields.Exists(field => field.IsAttachment);
        form.HasSlowWork =
            form.HasPasswords
            || types.Any(nested => nested.Form.ValidatesItself)
            || form.Effects.Contains(Effect.Server)
            || looks.Any(look => look.Source is not null);

        var texts = Texts.Of(type, CultureInfo.InvariantCulture);
        if (texts.Find(type.Name) is { } label)
        {
            type.Label = label;
            type.PluralLabel = type.IsSingleton ? label : type.Naming.PluralLabel(label);
        }

        type.PluralLabel = texts.Find($"{type.Name}.$plural") ?? type.PluralLabel;
        foreach (var field in type.Fields)
        {
            field.Label = texts.LabelOf(field);
            field.Description = texts.Choose($"{field}.description", field.Look.Description);
        }
    }
}
