using System.Linq.Expressions;

namespace Platform.Model;

internal interface ITypeConfiguration
{
    Type Target { get; }

    void Apply(ConfigurationScope scope);
}

/// <summary>One feature configuring one type. The builders work through it, so each mistake names that feature.</summary>
internal sealed class ConfigurationScope(TypeModel type, FeatureModel feature, ModelProblems problems)
{
    public TypeModel Type { get; } = type;

    public FeatureModel Feature { get; } = feature;

    public void Apply(ITypeConfiguration configuration)
    {
        if (Feature != Type.Owner && !Type.ExtendedBy.Contains(Feature))
        {
            Type.ExtendedBy.Add(Feature);
        }

        Guard(null, () => configuration.Apply(this));
    }

    public void Guard(string? field, Action configure)
    {
        try
        {
            configure();
        }
        catch (Exception error)
        {
            Report(field, $"Its configuration failed: {error.Message}", "Mend the code that threw.");
        }
    }

    public void EnsureOpen()
    {
        if (Type.IsFrozen)
        {
            throw new InvalidOperationException($"{Type.Name} can only be configured while the platform starts.");
        }
    }

    public FieldModel FieldOf(LambdaExpression property) => FieldNamed(PropertyName.Of(property));

    /// <summary>After a mistake it gives a field that belongs to nothing, so that configuration can carry on.</summary>
    public FieldModel FieldNamed(string name)
    {
        EnsureOpen();
        if (Type.FindField(name) is { } field)
        {
            return field;
        }

        Report(name, "There is no such field.", "Name a property that has a getter and a setter, as in x => x.Title.");
        return NewField(name, typeof(object));
    }

    public FieldModel Add(string name, Type clrType)
    {
        EnsureOpen();
        var field = NewField(name, clrType);
        if (Type.FindField(name) is { } existing)
        {
            Report(
                name,
                $"The feature {existing.Feature.Name} already gave the type a field of this name.",
                "Choose another name."
            );
        }
        else
        {
            Type.Fields.Add(field);
            Type.DeclaredNames.Add(name);
        }

        return field;
    }

    public void Remove(LambdaExpression property)
    {
        if (RequireOwner("Ignore"))
        {
            Type.Fields.Remove(FieldOf(property));
        }
    }

    public bool RequireOwnedDocument(string method) => RequireDocument($"{method}()") && RequireOwner(method);

    public bool RequireDocument(string what)
    {
        if (!Type.IsDocument)
        {
            Report(null, $"{what} applies to documents, and this is an object.", "Remove the call.");
        }

        return Type.IsDocument;
    }

    public bool RequireForm(string method)
    {
        if (!Type.IsForm)
        {
            Report(
                null,
                $"{method}() applies to stand-alone forms.",
                "Remove the call, or mark the class with [Form]."
            );
        }

        return Type.IsForm;
    }

    private bool RequireOwner(string method)
    {
        if (Feature != Type.Owner)
        {
            Report(
                null,
                $"Only its owner, {Type.Owner.Name}, may call {method}().",
                "Remove the call, or move it to the owner."
            );
        }

        return Feature == Type.Owner;
    }

    private FieldModel NewField(string name, Type clrType) =>
        new()
        {
            Name = name,
            ClrType = clrType,
            DeclaringType = Type,
            Feature = Feature,
        };

    public void Report(string? field, string message, string fix) =>
        problems.Add(new ModelProblem(Feature.Name, Type.Name, field, message, fix));
}
