using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Platform.Content;
using Platform.Model;

namespace Platform.Testing;

/// <summary>
/// Judges values by some rules alone, with no host, no database and none of the type's own configurations. Server checks
/// and option sources are not asked; a <see cref="TestHost"/> does that.
/// </summary>
public sealed class FormTester<T>
    where T : class
{
    private readonly ContentModel _model;

    /// <summary>Takes a reusable part, or any other rules for <typeparamref name="T"/>.</summary>
    /// <exception cref="StartupException">The rules have mistakes.</exception>
    public FormTester(Action<EntityBuilder<T>> rules)
    {
        var problems = new ModelProblems();
        var locales = new LocaleSettings([], new Dictionary<string, string[]>());
        _model = ModelAssembler.Build(ClassesBehind(typeof(T)), locales, problems, new Rules(rules));
        if (_model.Find(typeof(T)) is null)
        {
            problems.Add(
                $"{typeof(T).Name} is not a content type.",
                "Mark it with [Form], [Document] or [ContentObject]."
            );
        }

        problems.ThrowIfAny();
    }

    /// <summary>Gives the context its date and time.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The language of the messages.</summary>
    public string Locale { get; init; } = "en";

    /// <summary>Judges values, given as an object with the fields' names, such as <c>new { postalCode = "12" }</c>.</summary>
    public async Task<FormOutcome> JudgeAsync(object values)
    {
        await using var services = new ServiceCollection().BuildServiceProvider();
        var engine = new FormEngine(
            _model,
            services.GetRequiredService<IServiceScopeFactory>(),
            Clock,
            NullLogger<FormEngine>.Instance
        );
        await using var use = engine.Begin(
            new FormOccasion(Caller.Anonymous, _model.Find(typeof(T))!) { Language = Locale }
        );
        var (state, errors) = FormOperations.Evaluate(
            use,
            JsonSerializer.SerializeToElement(values, JsonSerializerOptions.Web)
        );
        return new FormOutcome(state, errors);
    }

    /// <summary>The class, those that its properties lead to, and the field types that are declared beside them.</summary>
    private static List<Type> ClassesBehind(Type root)
    {
        List<Type> classes = [root];
        for (var index = 0; index < classes.Count; index++)
        {
            var used = classes[index].GetProperties().SelectMany(property => WithArguments(property.PropertyType));
            classes.AddRange([.. used.Where(type => TypeCollector.NameOf(type) is not null).Except(classes)]);
        }

        var held = classes
            .SelectMany(type => type.GetProperties())
            .SelectMany(property => WithArguments(property.PropertyType))
            .ToHashSet();
        var fieldTypes = classes
            .Select(type => type.Assembly)
            .Distinct()
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.IsAssignableTo(typeof(FieldType)) && ModelAssembler.IsContribution(type))
            .Where(type =>
                WithArguments(type.BaseType!)
                    .Any(argument => held.Contains(argument) && argument.Assembly == type.Assembly)
            );
        return [.. classes, .. fieldTypes];
    }

    private static IEnumerable<Type> WithArguments(Type type) =>
        type.IsArray
            ? WithArguments(type.GetElementType()!)
            : type.GenericTypeArguments.SelectMany(WithArguments).Prepend(type);

    private sealed class Rules(Action<EntityBuilder<T>> rules) : EntityConfiguration<T>
    {
        public override void Configure(EntityBuilder<T> entity) => rules(entity);
    }
}

/// <summary>What the rules made of some values.</summary>
public sealed class FormOutcome
{
    private readonly JsonObject _state;

    internal FormOutcome(JsonObject state, IReadOnlyList<FieldError> errors)
    {
        _state = state;
        Errors = errors;
    }

    /// <summary>Errors and warnings.</summary>
    public IReadOnlyList<FieldError> Errors { get; }

    /// <summary>The values after computing and reformatting. Hidden ones are null.</summary>
    public JsonObject Values => _state["values"]!.AsObject();

    /// <summary>The outermost paths that are hidden.</summary>
    public IReadOnlyList<string> Hidden => Paths("hidden");

    /// <summary>The paths that are visible, and cannot be changed.</summary>
    public IReadOnlyList<string> Disabled => Paths("disabled");

    /// <summary>The paths that need a value.</summary>
    public IReadOnlyList<string> Required => Paths("required");

    private List<string> Paths(string name) => [.. _state[name]!.AsArray().GetValues<string>()];
}
