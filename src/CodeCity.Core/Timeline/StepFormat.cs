using CodeCity.Git;

namespace CodeCity.Timeline;

/// <summary>Steps in the cache. A text is written once, and is a number from then on.</summary>
internal static class StepFormat
{
    public static void Write(BinaryWriter writer, Step[] steps)
    {
        var numbers = new Dictionary<string, int>();
        void WriteText(string text)
        {
            var isNew = numbers.TryAdd(text, numbers.Count);
            writer.Write7BitEncodedInt(numbers[text]);
            if (isNew)
            {
                writer.Write(text);
            }
        }

        Span<byte> id = stackalloc byte[ObjectId.Sha256Length];
        writer.Write(steps.Length);
        writer.Write(steps[0].Id.Length);
        foreach (var step in steps)
        {
            writer.Write(step.Id.CopyTo(id));
            writer.Write(step.Time);
            WriteText(step.Author.Name);
            WriteText(step.Author.Email);
            writer.Write(step.Subject);
            writer.Write7BitEncodedInt(step.Changes.Length);
            foreach (var change in step.Changes)
            {
                writer.Write((byte)change.Kind);
                WriteText(change.Path);
                writer.Write(change.Blob.CopyTo(id));
                if (change.From is not null)
                {
                    WriteText(change.From);
                }

                writer.Write(change.IsLink);
            }
        }
    }

    public static Dictionary<ObjectId, Step> Read(BinaryReader reader)
    {
        var count = reader.ReadInt32();
        var id = new byte[reader.ReadInt32()];
        var texts = new List<string>();
        string ReadText()
        {
            var number = reader.Read7BitEncodedInt();
            if (number == texts.Count)
            {
                texts.Add(reader.ReadString());
            }

            return texts[number];
        }

        ObjectId ReadId()
        {
            reader.BaseStream.ReadExactly(id);
            return new ObjectId(id);
        }

        var steps = new Dictionary<ObjectId, Step>(count);
        while (steps.Count < count)
        {
            var step = new Step(
                ReadId(),
                reader.ReadInt64(),
                new Identity(ReadText(), ReadText()),
                reader.ReadString(),
                new FileChange[reader.Read7BitEncodedInt()],
                IsLasting: true);
            for (var index = 0; index < step.Changes.Length; index++)
            {
                var kind = (ChangeKind)reader.ReadByte();
                step.Changes[index] =
                    new FileChange(kind, ReadText(), ReadId(), kind == ChangeKind.Renamed ? ReadText() : null)
                    {
                        IsLink = reader.ReadBoolean(),
                    };
            }

            steps.Add(step.Id, step);
        }

        return steps;
    }
}
