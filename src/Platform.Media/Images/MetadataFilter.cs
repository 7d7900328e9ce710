using System.Buffers.Binary;
using System.Text;

namespace Platform.Media;

/// <summary>
/// Copies an image without the parts that may hold a location. Unlike saving it again, that keeps its pixels and its
/// animation exactly. Each method throws <see cref="EndOfStreamException"/> for a file that is cut short or malformed.
/// </summary>
internal static class MetadataFilter
{
    private const byte Marker = 0xFF;
    private const byte EndOfJpeg = 0xD9;

    private static readonly string[] PngMetadata = ["eXIf", "tEXt", "zTXt", "iTXt", "caBX"];

    public static bool Handles(string format) => format is "jpeg" or "png" or "webp";

    public static void Copy(string format, Stream input, Stream output)
    {
        Action<Stream, Stream> copy = format switch
        {
            "jpeg" => CopyJpeg,
            "png" => CopyPng,
            _ => CopyWebp,
        };
        copy(input, output);
    }

    /// <summary>What follows the image's end goes too: phones put further pictures and videos there.</summary>
    private static void CopyJpeg(Stream input, Stream output)
    {
        var kind = (byte)0;
        while (kind != EndOfJpeg)
        {
            var next = ReadByte(input);
            if (next != Marker)
            {
                output.WriteByte(next);
                continue;
            }

            do
            {
                kind = ReadByte(input);
            } while (kind == Marker);

            // An escaped byte, a restart, the start and the end have no body.
            if (kind is 0 or 1 or (>= 0xD0 and <= EndOfJpeg))
            {
                output.Write([Marker, kind]);
                continue;
            }

            var length = Read(input, 2);
            var body = Read(input, Math.Max(BinaryPrimitives.ReadUInt16BigEndian(length) - 2, 0));
            if (IsNeededInJpeg(kind, body))
            {
                output.Write([Marker, kind, .. length, .. body]);
            }
        }
    }

    /// <summary>Of the comments and the applications' segments, only those that say what the colours are.</summary>
    private static bool IsNeededInJpeg(byte kind, ReadOnlySpan<byte> body) =>
        kind switch
        {
            0xE0 or 0xEE => true,
            0xE2 => body.StartsWith("ICC_PROFILE"u8),
            _ => kind < 0xE0,
        };

    private static void CopyPng(Stream input, Stream output)
    {
        const int ChecksumBytes = 4;
        output.Write(Read(input, 8));
        var name = "";
        while (name != "IEND")
        {
            var header = Read(input, 8);
            name = Encoding.ASCII.GetString(header, 4, 4);
            var target = PngMetadata.Contains(name) ? Stream.Null : output;
            target.Write(header);
            CopyBytes(input, target, BinaryPrimitives.ReadUInt32BigEndian(header) + (long)ChecksumBytes);
        }
    }

    private static void CopyWebp(Stream input, Stream output)
    {
        const int HasExifOrXmp = 0b1100;
        var start = Read(input, 12);
        var end = 8L + BinaryPrimitives.ReadUInt32LittleEndian(start.AsSpan(4));
        output.Write(start);
        while (input.Position < end)
        {
            var header = Read(input, 8);
            var name = Encoding.ASCII.GetString(header, 0, 4);
            var length = (BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(4)) + 1L) & ~1L;
            var target = name is "EXIF" or "XMP " ? Stream.Null : output;
            target.Write(header);
            if (name == "VP8X")
            {
                target.WriteByte((byte)(ReadByte(input) & ~HasExifOrXmp));
                length--;
            }

            CopyBytes(input, target, length);
        }

        BinaryPrimitives.WriteUInt32LittleEndian(start.AsSpan(4), (uint)(output.Length - 8));
        output.Position = 0;
        output.Write(start);
    }

    private static void CopyBytes(Stream input, Stream output, long count)
    {
        Span<byte> buffer = stackalloc byte[8192];
        while (count > 0)
        {
            var part = buffer[..(int)Math.Min(count, buffer.Length)];
            input.ReadExactly(part);
            output.Write(part);
            count -= part.Length;
        }
    }

    private static byte[] Read(Stream input, int count)
    {
        var bytes = new byte[count];
        input.ReadExactly(bytes);
        return bytes;
    }

    private static byte ReadByte(Stream input) =>
        input.ReadByte() is var next and >= 0 ? (byte)next : throw new EndOfStreamException();
}
