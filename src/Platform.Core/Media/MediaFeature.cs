using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>The library's types, which are content like any other.</summary>
internal sealed class MediaFeature : Feature
{
    public static readonly Type[] Classes = [typeof(MediaFeature), typeof(MediaFile), typeof(MediaFolder)];

    public override void Describe(FeatureBuilder feature) =>
        feature
            .Description("Images and other files.")
            .Icon("photo")
            .Extend<MediaFile>(ConfigureFile)
            .Extend<MediaFolder>(ConfigureFolder);

    private static void ConfigureFile(EntityBuilder<MediaFile> file)
    {
        file.Description("Images and other files.").RemoveActions(StockActions.Add, StockActions.Duplicate);
        file.Field(f => f.Name).MaxLength(Limits.FileNameLength).Searchable();
        file.Field(f => f.Alt)
            .Label("Alt text")
            .Description("What the picture shows, for those who cannot see it.")
            .Localized()
            .Searchable();
        file.Field(f => f.Folder).RestrictDelete().AsLink();
        file.Field(f => f.FocalX).Min(0).Max(1);
        file.Field(f => f.FocalY).Min(0).Max(1);
        file.Field(f => f.Key).Unique().In();
        file.Field(f => f.Blur).Multiline().In();

        Fixed(f => f.ContentType);
        Fixed<long>(f => f.Size);
        Fixed(f => f.Width);
        Fixed(f => f.Height);
        file.Table(table => table.Column(f => f.Name).Column(f => f.Folder).Column(f => f.ContentType));

        void Fixed<TValue>(Expression<Func<MediaFile, TValue?>> property) =>
            file.Field(property).In(Scope.Index, Scope.View);
    }

    private static void ConfigureFolder(EntityBuilder<MediaFolder> folder)
    {
        folder.Icon("folder").Description("The folders of the media library.").Tree(f => f.Parent);
        folder.Field(f => f.Name).MaxLength(Limits.FileNameLength);
        folder.Field(f => f.Parent).RestrictDelete();
    }
}
