using System.Linq.Expressions;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.Content;

/// <summary>Crosses from the untyped write path to the typed handlers of a form.</summary>
internal abstract class Handlers
{
    public static Task RunAsync(string id, ContentItem content, FormUse use, FieldErrors errors) =>
        ((Handlers)Activator.CreateInstance(typeof(Typed<>).MakeGenericType(content.Type.ClrType))!).HandleAsync(
            id,
            content,
            use,
            errors
        );

    protected abstract Task HandleAsync(string id, ContentItem content, FormUse use, FieldErrors errors);

    private sealed class Typed<T> : Handlers
        where T : class
    {
        protected override async Task HandleAsync(string id, ContentItem content, FormUse use, FieldErrors errors)
        {
            var submission = new Submission<T>(id, content, use, errors);
            foreach (var handler in content.Type.Form.Handlers.TakeWhile(_ => errors.IsEmpty))
            {
                var instance = (IFormHandler<T>)use.Services.GetRequiredService(handler);
                await instance.HandleAsync(submission, use.Occasion.CancellationToken);
            }
        }
    }

    private sealed class Submission<T>(string id, ContentItem content, FormUse use, FieldErrors errors) : ISubmission<T>
        where T : class
    {
        private readonly InstanceReader _values = new(content, use.Engine.Model.Locales.Default);

        public string Id => id;

        public T Value => field ??= (T)_values.ToInstance();

        public FormContext Context => use.Context;

        public IContent Content => use.Content;

        public TValue? Get<TValue>(AddedField<T, TValue> field) =>
            _values.Get(field.Name) is TValue value ? value : default;

        public void Refuse(Expression<Func<T, object?>> property, string code, string? message = null) =>
            Refuse(FieldPath.Of(property), code, message);

        public void Refuse(string code, string? message = null) => Refuse("", code, message);

        private void Refuse(string path, string code, string? message)
        {
            var node = new Verdict(use, goesLive: true, errors).Look(content).Nearest(FieldPath.Steps(path));
            errors.Add(path, code, Messages.Word(use.Texts, message ?? code, message, [], Label));

            string Label() => node.Field is null ? content.Type.Label : node.Label();
        }
    }
}
