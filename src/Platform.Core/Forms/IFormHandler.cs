using System.Linq.Expressions;

namespace Platform;

/// <summary>
/// Takes each submission of a stand-alone form. Found by scanning, and created with services from DI. It runs inside the
/// submission's transaction, so it must be quick: mail and HTTP belong in an <see cref="IAfterCommit{T}"/>.
/// </summary>
public interface IFormHandler<T>
    where T : class
{
    /// <summary>Runs once every check has passed, before the submission is stored. A retry does not run it again.</summary>
    Task HandleAsync(ISubmission<T> submission, CancellationToken cancellationToken);
}

/// <summary>A valid submission that is about to be stored.</summary>
public interface ISubmission<T>
    where T : class
{
    /// <summary>The id that it will have.</summary>
    string Id { get; }

    /// <summary>Its values: computed by the server, and without those of hidden fields.</summary>
    T Value { get; }

    /// <summary>Who submits it.</summary>
    FormContext Context { get; }

    /// <summary>Content as that caller. What is written through it is stored with the submission or not at all.</summary>
    IContent Content { get; }

    /// <summary>Reads a field that a feature added.</summary>
    TValue? Get<TValue>(AddedField<T, TValue> field);

    /// <summary>Refuses it with an error at a field, such as <c>x => x.Rows[2].Amount</c>.</summary>
    /// <param name="property">The field.</param>
    /// <param name="code">Names the error, and is its message's key unless another is given.</param>
    /// <param name="message">A resource's key, or a text.</param>
    void Refuse(Expression<Func<T, object?>> property, string code, string? message = null);

    /// <summary>Refuses it with an error about the whole form.</summary>
    void Refuse(string code, string? message = null);
}
