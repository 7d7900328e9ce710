namespace Platform;

/// <summary>The fixed limits. docs/limits.md states each of them.</summary>
internal static class Limits
{
    public const int LineLength = 2_000;
    public const int TextLength = 1_000_000;
    public const int SlugLength = 200;
    public const int PasswordLength = 256;
    public const int NewPasswords = 8;
    public const int ListItems = 1_000;
    public const int ObjectDepth = 16;
    public const int JsonDepth = 32;
    public const int EntryBytes = 4 * 1024 * 1024;
    public const int RequestBytes = 8 * 1024 * 1024;

    public const int RuleSteps = 5_000_000;
    public const int AnonymousRuleSteps = 2 * RuleSteps;
    public const int ServerChecks = 200;
    public const int ServerCheckSeconds = 5;
    public const int OptionPageSize = 200;
    public const int OptionPages = 50;
    public const int OptionBytes = 4 * 1024 * 1024;
    public const int AnonymousBytes = 256 * 1024;
    public const int SubmissionKeyLength = 200;
    public const int ReceiptDays = 7;

    public const int DefaultPageSize = 20;
    public const int PageSize = 500;
    public const int Skip = 1_000_000;
    public const int OrderKeys = 4;
    public const int FilterDepth = 12;
    public const int FilterConditions = 100;
    public const int FilterValues = 1_000;
    public const int SearchLength = 200;
    public const int SearchTerms = 32;

    public const int GroupKeys = 3;
    public const int Groups = 1_000;
    public const int SelectedEntries = 10_000;
    public const int EntriesWithoutJob = 20;
    public const int JobsPerCaller = 20;
    public const int ActionMinutes = 5;
    public const int DownloadBytes = 16 * 1024 * 1024;
    public const int WidgetPoints = 60;
    public const int TreeDepth = 100;
    public const int Preferences = 500;
    public const int PreferenceBytes = 64 * 1024;

    public const int DriverSeconds = 10;
    public const int DriverAggregate = 50_000;

    public const int HookDepth = 8;
    public const int Subscriptions = 2_000;

    public const int QueryDepth = 20;
    public const int QueryFields = 2_048;
    public const int ReadsPerRequest = 200;
    public const int FeatureReads = 2_000;
    public const int ValuesPerRequest = 500_000;
    public const int ReferenceDepth = 5;
    public const int PreviewLinkHours = 30 * 24;

    public const int HtmlLength = 2_000_000;
    public const int HtmlDepth = 256;
    public const int HtmlOpenTags = 2 * HtmlDepth;
    public const int RichTextMarks = 32;
    public const int MarkdownCells = 20_000;
    public const int RichTextLevels = 10;

    public const int FileNameLength = 200;
    public const int ImageSide = 4_096;
    public const int WaitingImages = 256;
    public const int UnclaimedHours = 24;
    public const int UnclaimedAttachments = 2_000;
}
