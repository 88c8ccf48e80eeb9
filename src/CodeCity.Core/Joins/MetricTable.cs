namespace CodeCity.Joins;

/// <param name="Values">One for each row of the table. Null where the cell has no number.</param>
internal sealed record MetricColumn(string Name, bool IsPercent, double?[] Values);

/// <summary>The numbers of a CSV file, by row.</summary>
/// <param name="Remarks">What was left out or assumed, in sentences.</param>
internal sealed record MetricTable(
    IReadOnlyList<(string Path, int Line)> Rows, IReadOnlyList<MetricColumn> Columns, IReadOnlyList<string> Remarks)
{
    public const int MaxColumns = 256;

    private const int MaxQuoted = 5;

    /// <param name="mark">Null takes it from the numbers.</param>
    public static MetricTable Read(UserFile file, DecimalMark? mark = null)
    {
        var sheet = CsvSheet.Read(file);
        if (sheet.Header.Filled > MaxColumns)
        {
            throw file.Failure(sheet.Header.Line, $"it has more than the limit of {MaxColumns} columns.");
        }

        var remarks = new List<string>();
        var numeric = Enumerable.Range(0, sheet.Header.Cells.Length).Where(index => index != sheet.PathColumn)
            .Select(index => new Cells(file, sheet, index)).Where(cells => cells.AreMetric(remarks)).ToList();
        if (numeric is [])
        {
            throw file.Failure(
                sheet.Header.Line, $"no column beside the paths holds numbers. {remarks.FirstOrDefault()}");
        }

        var proven = numeric.SelectMany(cells => cells.Proofs.Keys).Distinct().ToList();
        var columns = new List<MetricColumn>();
        foreach (var cells in numeric)
        {
            var name = cells.Title;
            for (var copy = 2; columns.Exists(column => column.Name == name); copy++)
            {
                name = $"{cells.Title} ({copy})";
            }

            var chosen = cells.ChooseMark(mark, proven is [var only] ? only : null, remarks);
            columns.Add(new MetricColumn(name, cells.ArePercent(), cells.ValuesWith(chosen)));
        }

        return new MetricTable([.. sheet.Rows.Select(row => (row[sheet.PathColumn], row.Line))], columns, remarks);
    }

    /// <summary>One column, before its decimal mark is known.</summary>
    private sealed class Cells
    {
        private readonly UserFile _file;
        private readonly CsvSheet _sheet;
        private readonly int _column;
        private readonly CellNumber[] _numbers;

        public Cells(UserFile file, CsvSheet sheet, int column)
        {
            (_file, _sheet, _column) = (file, sheet, column);
            var cells = sheet.Rows.Select(row => row[column]).ToArray();
            var unit = SharedUnit(cells);
            _numbers = Array.ConvertAll(
                cells, cell => CellNumber.IsBlank(cell) ? default : CellNumber.Parse(cell[..^unit.Length].TrimEnd()));
            var words = sheet.Header[column].Split((char[])[], StringSplitOptions.RemoveEmptyEntries);
            var needsUnit = unit != "" && words is not [] && words[^1].Trim('(', ')', '[', ']') != unit;
            Title = string.Join(' ', needsUnit ? [.. words, $"({unit})"] : words);
            for (var row = 0; row < _numbers.Length; row++)
            {
                if (_numbers[row].Proves is { } mark)
                {
                    Proofs.TryAdd(mark, row);
                }
            }
        }

        public string Title { get; }

        /// <summary>The first row that can only be read with each mark.</summary>
        public Dictionary<DecimalMark, int> Proofs { get; } = [];

        public bool AreMetric(List<string> remarks)
        {
            var numbers = _numbers.Count(number => number.IsNumber);
            var words = Enumerable.Range(0, _numbers.Length)
                .Where(row => !_numbers[row].IsNumber && !CellNumber.IsBlank(Text(row))).ToList();
            var quoted = Wording.Some(words.ConvertAll(Quote), MaxQuoted);
            var isMetric = Title != "" && numbers > 0 && numbers >= words.Count;
            if (Title == "" && numbers > 0)
            {
                remarks.Add($"Column {_column + 1} has no name, and is left out.");
            }
            else if (isMetric && words is not [])
            {
                remarks.Add($"Cells of {Wording.Quote(Title)} are not numbers, and stay unknown: {quoted}.");
            }
            else if (!isMetric && (numbers > 0 || words.Count(row => char.IsDigit(Text(row)[0])) * 2 > words.Count))
            {
                remarks.Add($"{Wording.Quote(Title)} is left out: cells such as {Quote(words[0])} are not numbers.");
            }

            return isMetric;
        }

        public DecimalMark ChooseMark(DecimalMark? given, DecimalMark? ofOtherColumns, List<string> remarks)
        {
            if (Proofs.Count > 1)
            {
                throw Failure(Proofs.Values.Max(), $"has another decimal mark than {Quote(Proofs.Values.Min())}. "
                    + "Use one in the whole column.");
            }

            var unsure = Array.FindIndex(_numbers, number => number.IsAmbiguous);
            if (Proofs.Count == 1 || unsure < 0)
            {
                return Proofs.Keys.FirstOrDefault();
            }

            if ((given ?? ofOtherColumns) is { } known)
            {
                return known;
            }

            // Commas between cells go with decimal points, in all but a few programs.
            if (_sheet.Separator != ',')
            {
                throw Failure(unsure, $"may mean {_numbers[unsure].WithPoint} or {_numbers[unsure].WithComma}. "
                    + "Say which with --decimal point or --decimal comma.");
            }

            var grouped = Enumerable.Range(0, _numbers.Length)
                .FirstOrDefault(row => _numbers[row].IsAmbiguous && Text(row).Contains(','), -1);
            if (grouped >= 0)
            {
                remarks.Add($"In {Wording.Quote(Title)}, {Quote(grouped)} is read as {_numbers[grouped].WithPoint}. "
                    + "--decimal point confirms that, and --decimal comma reads a fraction.");
            }

            return DecimalMark.Point;
        }

        public bool ArePercent()
        {
            var percent = Array.FindIndex(_numbers, number => number is { IsNumber: true, IsPercent: true });
            var plain =
                Array.FindIndex(_numbers, number => number is { IsNumber: true, IsPercent: false, WithPoint: not 0 });
            return percent >= 0 && plain >= 0
                ? throw Failure(plain, $"has no % sign, and {Quote(percent)} has. Write the whole column one way.")
                : percent >= 0;
        }

        public double?[] ValuesWith(DecimalMark mark) => Array.ConvertAll(_numbers, number => number.With(mark));

        /// <summary>Empty unless every value has the same: 5 kB and 2 MB cannot be compared as 5 and 2.</summary>
        private static string SharedUnit(string[] cells)
        {
            var units = cells.Where(cell => !CellNumber.IsBlank(cell)).Select(CellNumber.UnitOf);
            return units.FirstOrDefault() is [_, ..] unit && units.All(other => other == unit) ? unit : "";
        }

        private string Text(int row) => _sheet.Rows[row][_column];

        private string Quote(int row) => $"{Wording.Quote(Text(row))} (line {_sheet.Rows[row].Line})";

        private CodeCityException Failure(int row, string cause) =>
            _file.Failure(_sheet.Rows[row].Line, $"{Wording.Quote(Text(row))} in {Wording.Quote(Title)} {cause}");
    }
}
