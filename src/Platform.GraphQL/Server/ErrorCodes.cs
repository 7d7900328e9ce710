using System.Text.Json;
using System.Text.RegularExpressions;
using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Language;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Platform.Fields;

namespace Platform.GraphQL;

/// <summary>Gives every error one of the documented codes, and keeps the details of our own faults in the log.</summary>
internal sealed partial class ErrorCodes(ILogger<ErrorCodes> logger) : IErrorFilter
{
    private const string IntrospectionRefused = "HC0046";

    public static string NameOf(ErrorCode code) => Naming.Constant(code.ToString());

    public IError OnError(IError error)
    {
        if (error.Exception is ContentException refusal)
        {
            if (refusal is { Code: ErrorCode.Unavailable, InnerException: { } cause })
            {
                logger.LogError("{Cause}", cause.Message);
            }

            return Rebuild(error, NameOf(refusal.Code), refusal.Message, refusal.Fields);
        }

        // Whatever is not HotChocolate's own has passed through here already.
        if (error.Code is { } code && !code.StartsWith("HC", StringComparison.Ordinal))
        {
            return error;
        }

        if (WrongValue(error) is { } field)
        {
            return Rebuild(error, NameOf(ErrorCode.Validation), $"{field.Path}: {field.Message}", [field]);
        }

        if (error.Code == IntrospectionRefused)
        {
            return Rebuild(
                error,
                NameOf(ErrorCode.Unauthenticated),
                "Sign in or send an API key to read the schema.",
                []
            );
        }

        if (IsOurFault(error.Exception))
        {
            logger.LogError(error.Exception, "A GraphQL request failed at {Path}.", error.Path);
            return Rebuild(error, "INTERNAL", "The server failed. Its log says why.", []);
        }

        return Rebuild(
            error,
            NameOf(PastLimit().IsMatch(error.Message) ? ErrorCode.Limit : ErrorCode.Validation),
            error.Message,
            []
        );
    }

    /// <summary>A document's validation errors, and a timeout, are not given to error filters.</summary>
    public void Apply(IExecutionResult? result)
    {
        if (result is OperationResult { Errors: { Count: > 0 } errors } operation)
        {
            operation.Errors = errors.ConvertAll(OnError);
        }
    }

    /// <summary>Anything but a bad request, or a client that went away before it was answered.</summary>
    private static bool IsOurFault(Exception? error) =>
        error
            is not (
                null
                or GraphQLException
                or SyntaxException
                or InvalidGraphQLRequestException
                or JsonException
                or BadHttpRequestException
                or ConnectionResetException
                or OperationCanceledException
            );

    /// <summary>A variable or a literal of the wrong type, put as the operations would put it.</summary>
    private static FieldError? WrongValue(IError error)
    {
        string? Detail(string name) => error.Extensions?.GetValueOrDefault(name)?.ToString();

        if ((Detail("inputPath") ?? Detail("fieldName")) is not { } inputPath)
        {
            return null;
        }

        // The first step is the variable's name.
        var steps = inputPath.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        var path = string.Join('.', steps.Length > 1 ? steps[1..] : steps);
        var expected = Detail("fieldType")?.TrimEnd('!') switch
        {
            null => null,
            "Int" => new IntFieldType().Expected,
            "Float" => new FloatFieldType().Expected,
            "Boolean" => new BooleanFieldType().Expected,
            "String" => "valid text",
            var type => $"a value of the type {type}",
        };
        return new FieldError(path, "type", expected is null ? error.Message : $"Expected {expected}.");
    }

    private static IError Rebuild(IError error, string code, string message, IReadOnlyList<FieldError> fields)
    {
        var builder = ErrorBuilder.New().SetMessage(message).SetCode(code).SetPath(error.Path);
        foreach (var location in error.Locations ?? [])
        {
            builder.AddLocation(location);
        }

        if (code == NameOf(ErrorCode.Validation))
        {
            builder.SetExtension("fields", JsonMembers.ArrayOf(fields.Select(EvaluationJson.Of)).ToElement());
        }

        return builder.Build();
    }

    // HotChocolate has no codes for its limits.
    [GeneratedRegex("(was|were|depth) exceeded|exceeds|exceeded the|Parsing aborted")]
    private static partial Regex PastLimit();
}
