namespace Platform;

/// <summary>Any layout. Implement <see cref="ILayout{T}"/>.</summary>
[BlockFamily(Model.FamilyModel.Layouts)]
public interface ILayout;

/// <summary>
/// Makes a <see cref="ContentObjectAttribute"/> class a way to show <typeparamref name="T"/>, which then has the field
/// <c>layout</c>. The class's properties are its settings. <c>ILayout&lt;object&gt;</c> suits every type that has layouts.
/// </summary>
public interface ILayout<in T> : ILayout
    where T : class;
