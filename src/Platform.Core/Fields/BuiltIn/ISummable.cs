namespace Platform.Fields;

/// <summary>A number whose query key loses nothing, so that it can be added up without reading its entry.</summary>
internal interface ISummable
{
    /// <summary>Gives a decimal, or a double for floating point.</summary>
    object FromKey(QueryKey key);
}
