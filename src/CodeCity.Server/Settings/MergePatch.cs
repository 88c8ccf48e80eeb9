using System.Text.Json.Nodes;

namespace CodeCity.Server.Settings;

/// <summary>RFC 7386: objects are merged key by key, null deletes a key, and anything else replaces it.</summary>
internal static class MergePatch
{
    public static void Apply(JsonObject target, JsonObject patch)
    {
        foreach (var (key, value) in patch)
        {
            if (value is null)
            {
                target.Remove(key);
            }
            else if (value is JsonObject inner)
            {
                Apply(target[key] as JsonObject ?? (JsonObject)(target[key] = new JsonObject()), inner);
            }
            else
            {
                target[key] = value.DeepClone();
            }
        }
    }
}
