namespace Marketing;

/// <summary>Short ways to write the samples' buttons.</summary>
internal static class Buttons
{
    public static Button To(string label, string path) => Running(label, new Navigate { Path = path });

    public static Button Running(string label, params IAction[] actions) => new() { Label = label, Actions = actions };
}
