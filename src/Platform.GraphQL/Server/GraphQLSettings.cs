namespace Platform.GraphQL;

internal sealed record GraphQLSettings(bool PublicIntrospection)
{
    public bool MayIntrospect(Caller caller) => PublicIntrospection || caller.IsSignedIn;
}
