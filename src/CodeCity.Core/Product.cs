using System.Reflection;

namespace CodeCity;

internal static class Product
{
    /// <summary>Set in Directory.Build.props, and nowhere else.</summary>
    public static string Version => typeof(Product).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}
