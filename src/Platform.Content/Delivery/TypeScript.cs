using System.Text;
using Platform.Fields;

namespace Platform.Content;

/// <summary>TypeScript types for what <c>_json</c> gives at depth 1 or more, and for what mutations and forms take.</summary>
internal sealed class TypeScript(ContentModel model)
{
    private const string Preamble = """
        // Written by the `types` command. Run it again rather than editing this file.

        export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

        /** Past the depth that was asked for, a reference has only its `_type` and `id`. */
        export type Reference<T extends { _type: string; id: string }> = Pick<T, '_type' | 'id'> & Partial<T>;

        export interface Link {
          _type: string;
          id: string;
          _title: string | null;
          _path?: string | null;
        }

        export interface EntryMeta {
          version: number;
          status?: 'DRAFT' | 'PUBLISHED' | 'CHANGED';
          createdAt?: string;
          updatedAt?: string;
          publishedAt?: string | null;
          deletedAt?: string | null;
        }

        export interface RichText {
          json: { _type: string; _key: string; [name: string]: Json }[];
          html: string;
        }

        export type RichTextInput = { json: Json } | { html: string } | { markdown: string };

        export interface SavedQuery {
          type: string;
          where?: Json;
          orderBy?: Json;
          first?: number;
        }

        export interface Attachment {
          id: string;
          name: string;
          contentType: string;
          size: number;
        }

        """;

    private readonly StringBuilder _text = new(Preamble.ReplaceLineEndings("\n"));
    private readonly OrderedDictionary<string, string> _aliases = [];

    public string Write()
    {
        foreach (var type in model.Types)
        {
            Interface(NameOf(type), type.Description, OwnMembers(type).Concat(type.StoredFields.Select(Output)));
            Interface(
                $"{NameOf(type)}Input",
                null,
                type.StoredFields.Select(Input).Concat(type.IsDocument ? [] : ["_key?: string"])
            );
        }

        foreach (var (name, union) in _aliases)
        {
            _text.Append("\nexport type ").Append(name).Append(" =").Append(union).Append(";\n");
        }

        Map("Documents", "Each document type, by its name.", type => type.IsDocument ? NameOf(type) : null);
        Map("Objects", "Each object type, by its name.", type => type.IsDocument ? null : NameOf(type));
        Map("Layouts", "The layouts of each type that has any.", type =>
            type.LayoutField is { } field ? BlocksOf(field, isInput: false) : null
        );
        Map("Forms", "What each stand-alone form takes.", type => type.IsForm ? $"{NameOf(type)}Input" : null);
        return _text.ToString();
    }

    private static string NameOf(TypeModel type) => Naming.Pascal(type.Name);

    private static string Quoted(string text) => $"'{text.Replace(@"\", @"\\").Replace("'", @"\'")}'";

    private static List<string> OwnMembers(TypeModel type)
    {
        List<string> members = [$"_type: {Quoted(type.Name)}"];
        members.AddRange(
            type.IsDocument ? ["id: string", "_title: string | null", "_meta: EntryMeta"] : ["_key?: string"]
        );
        members.AddRange(type.ShownAt is null ? [] : ["_path: string | null"]);
        members.AddRange(type.IsMedia ? ["url: string"] : []);
        return members;
    }

    private string Output(FieldModel field)
    {
        var item = field switch
        {
            { IsLink: true } => "Link",
            { IsFile: true } or { Kind: FieldKind.Object } => NameOf(field.Target),
            { Kind: FieldKind.Reference } => $"Reference<{NameOf(field.Target)}>",
            { Kind: FieldKind.Blocks } => BlocksOf(field, isInput: false),
            { IsPassword: true } => "true",
            { IsRichText: true } => "RichText",
            { ValueType: EntryRefFieldType } => "Reference<Documents[keyof Documents]>",
            _ => PlainOf(field),
        };
        var hasValue =
            field.WhenAbsent is not null || (field.IsOwnLayout && field.DeclaringType.DefaultLayout is not null);
        var name = field.ReadableWhen.Count > 0 ? $"{field.Name}?" : field.Name;
        return field.IsList ? $"{name}: {ListOf(item)}" : $"{name}: {item}{(hasValue ? "" : " | null")}";
    }

    private string Input(FieldModel field)
    {
        var item = field switch
        {
            { Kind: FieldKind.Reference } => "string",
            { Kind: FieldKind.Object } => $"{NameOf(field.Target)}Input",
            { Kind: FieldKind.Blocks } => BlocksOf(field, isInput: true),
            { IsRichText: true } => "RichTextInput",
            { ValueType: EntryRefFieldType } => "{ type: keyof Documents; id: string }",
            _ => PlainOf(field),
        };
        return $"{field.Name}?: {(field.IsList ? ListOf(item) : item)} | null";
    }

    private static string ListOf(string item) => item.Contains(" | ") ? $"({item})[]" : $"{item}[]";

    private string PlainOf(FieldModel field) =>
        field.ValueType switch
        {
            IChoices list => Alias(
                model.ScalarName(field.ValueType),
                list.Choices.Select(choice => Quoted(choice.Value))
            ),
            SavedQueryFieldType => "SavedQuery",
            AttachmentFieldType => "Attachment",

            // A parser that loses no digit gives a string for what a number cannot hold.
            { Shape: ScalarShape.Long or ScalarShape.Decimal } => "number | string",
            { IsNumeric: true } => "number",
            { Shape: ScalarShape.Boolean } => "boolean",
            { Shape: ScalarShape.Json } => "Json",
            _ => "string",
        };

    private string BlocksOf(FieldModel field, bool isInput) =>
        isInput
            ? Alias(
                $"{field.BlocksName}Input",
                field
                    .BlockTypes.Select(block =>
                        $"{{ _key?: string; {Naming.Member(block.Name)}: {NameOf(block)}Input }}"
                    )
                    .Append("{ _key: string }")
            )
            : Alias(field.BlocksName, field.BlockTypes.Select(NameOf).DefaultIfEmpty("never"));

    private string Alias(string name, IEnumerable<string> members)
    {
        _aliases.TryAdd(name, string.Concat(members.Select(member => $"\n  | {member}")));
        return name;
    }

    private void Map(string name, string description, Func<TypeModel, string?> valueOf) =>
        Interface(
            name,
            description,
            model.Types.Where(type => valueOf(type) is not null).Select(type => $"{Quoted(type.Name)}: {valueOf(type)}")
        );

    private void Interface(string name, string? description, IEnumerable<string> members)
    {
        _text.Append('\n');
        if (description is not null)
        {
            _text.Append("/** ").Append(description.ReplaceLineEndings(" ").Replace("*/", "* /")).Append(" */\n");
        }

        _text.Append("export interface ").Append(name).Append(" {\n");
        _text.AppendJoin("", members.Select(member => $"  {member};\n")).Append("}\n");
    }
}
