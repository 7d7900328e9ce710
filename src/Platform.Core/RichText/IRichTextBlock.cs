namespace Platform;

/// <summary>Lets editors put a <see cref="ContentObjectAttribute"/> class between the paragraphs of any rich text.</summary>
[BlockFamily("richText.block", IsDrawn = true)]
public interface IRichTextBlock
{
    /// <summary>Its part of the text's <c>html</c>. It is called only for a block that has every value that it needs.</summary>
    Html ToHtml();
}
