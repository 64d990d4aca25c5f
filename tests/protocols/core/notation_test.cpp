#include "protocols/core/command.h"
#include "protocols/core/csv.h"
#include "protocols/core/json_text.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

class NotationTest : public QObject {
    Q_OBJECT

private slots:
    void timesAreIsoInUtc()
    {
        QCOMPARE(toIsoText(epoch + 123'456'789ns), "2026-01-05T09:30:00.123456Z");
        QVERIFY(fromIsoText("2026-01-05T09:30:00.123456789Z") == epoch + 123'456'789ns);
        QVERIFY(fromIsoText("2026-01-05 18:30:00+09:00") == epoch);
        QVERIFY(!fromIsoText("2026-13-05T09:30:00Z"));
        QVERIFY(!fromIsoText("9999-01-05T09:30:00Z"));
    }

    void jsonThatWasEditedByHandGetsItsLineAndRemedy()
    {
        const auto problem = [](const char* text) { return errorOf([&] { parseJsonObject(text); }); };
        const QString comma = "Line 2 is not valid JSON: remove the comma after the last entry.";
        QCOMPARE(problem("{\n\"a\": 1,\n\n}"), comma);
        QCOMPARE(problem("{\"a\": [\n1,\n]}"), comma);
        const QString comment = "Line 2 is not valid JSON: remove the comment.";
        QCOMPARE(problem("\n// The tower\n{}"), comment);
        QCOMPARE(problem("{\"port\": \"/dev/\\\"#',}\",\n# spare\n\"a\": 1}"), comment);
        const QString marks = "Line 2 is not valid JSON: use straight double quotation marks.";
        QCOMPARE(problem("{\n“a”: 1}"), marks);
        QCOMPARE(problem("{\"a\":\n'b'}"), marks);
        QVERIFY(problem("{\"a\" 1,\n\n}").startsWith("Line 1 "));
        QCOMPARE(problem(" \n"), "The file must hold one JSON object.");
    }

    void leadingZerosAreDecimal()
    {
        QVERIFY(parseInteger(u"028") == 28);
        QVERIFY(parseInteger(u" 0X1f ") == 31);
        QVERIFY(!parseInteger(u"1.5"));
    }

    void commandsSurviveBeingText()
    {
        const Command command{"name", {"a b", "", "say \"x\"\nback\\slash", "back\\slash", "열차"}};
        QVERIFY(!toText(command).contains('\n'));
        QVERIFY(parseCommand(toText(command)) == command);
        QCOMPARE(toText(Command{"a b", {"c"}}), "\"a b\" c");
        QVERIFY(parseCommand(toText(Command{"", {"reset"}})) == Command({"", {"reset"}}));
        QCOMPARE(errorOf([] { parseCommand(u"name \"open"); }), "A quotation mark is not closed.");
    }

    void noCsvCellBecomesAFormula()
    {
        QCOMPARE(csvRow({"=1+1", " @x", "-5", "a,\"b\"", "-A1"}), "'=1+1,' @x,-5,\"a,\"\"b\"\"\",'-A1\r\n");
    }

    void noAddressBecomesADate()
    {
        QCOMPARE(keptFromDate("1/42"), "'1/42");
        QCOMPARE(keptFromDate("2/18/3"), "'2/18/3");
        QCOMPARE(keptFromDate("1-2"), "'1-2");
        for (const char* harmless : {"42", "input/1/2/3", "0x100", ""})
            QCOMPARE(keptFromDate(harmless), harmless);
    }

    void settingsAreCheckedAgainstTheirSpecs()
    {
        const std::vector<SettingSpec> specs{
            {.key = "panels", .kind = SettingKind::Integer, .defaultValue = "8", .minimum = 1, .maximum = 8},
            {.key = "echo", .kind = SettingKind::Boolean, .defaultValue = "false"}};
        const Settings settings = Settings{{"echo", "ON"}}.validated(specs);
        QCOMPARE(settings.integer("panels"), 8);
        QVERIFY(settings.boolean("echo"));
        QCOMPARE(errorOf([&] {
                     Settings{{"panels", "9"}}.validated(specs);
                 }),
                 "panels must be a whole number from 1 to 8, not \"9\".");
        QCOMPARE(errorOf([&] {
                     Settings{{"panel", "1"}}.validated(specs);
                 }),
                 "Unknown setting \"panel\". Use one of: panels, echo.");
    }
};

FIELDWATCH_TEST(NotationTest)

} // namespace fieldwatch::testing

#include "notation_test.moc"
