using System.Globalization;
using System.Text;
using System.Text.Json;
using HotChocolate.Features;
using HotChocolate.Language;
using HotChocolate.Text.Json;
using HotChocolate.Types;

namespace Platform.GraphQL;

/// <summary>
/// A scalar that hands its input on unread. Field types judge it in the operation, so a mistake gets the same message and
/// path however it arrives, and together with the entry's other mistakes.
/// </summary>
internal sealed class PlainScalar : ScalarType
{
    private static readonly AnyType JsonOutput = new();

    public PlainScalar(string name, string description)
        : base(name)
    {
        Description = description;
    }

    public override Type RuntimeType => typeof(object);

    public override ScalarSerializationType SerializationType => ScalarSerializationType.Any;

    protected override bool ApplySerializeAsToScalars => false;

    public override bool IsValueCompatible(IValueNode valueLiteral) => true;

    public override bool IsValueCompatible(JsonElement inputValue) => true;

    public override object CoerceInputLiteral(IValueNode valueLiteral) => valueLiteral;

    public override object CoerceInputValue(JsonElement inputValue, IFeatureProvider context) => inputValue;

    public override IValueNode InputValueToLiteral(JsonElement inputValue, IFeatureProvider context) =>
        LiteralJson.Wrap(inputValue);

    public override IValueNode ValueToLiteral(object runtimeValue) =>
        runtimeValue as IValueNode ?? LiteralJson.Wrap(JsonSerializer.SerializeToElement(runtimeValue));

    public override void CoerceOutputValue(object runtimeValue, ResultElement resultValue)
    {
        switch (runtimeValue)
        {
            case string text:
                resultValue.SetStringValue(text);
                break;
            case JsonElement json:
                JsonOutput.CoerceOutputValue(json, resultValue);
                break;
            default:
                resultValue.SetNumberValue(
                    Encoding.ASCII.GetBytes(Convert.ToString(runtimeValue, CultureInfo.InvariantCulture)!)
                );
                break;
        }
    }
}
