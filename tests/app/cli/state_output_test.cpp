#include "tests/app/cli/cli_process.h"

namespace fieldwatch::testing {

class StateOutputTest : public QObject {
    Q_OBJECT

private slots:
    void anyNameAndNumberComesBackFromTheJson()
    {
        const QTemporaryDir folder;
        const QString list = folder.filePath("variables.csv");
        writeFile(list, "name,port,byte,type,scale\n"
                        "속도,1,0,UNSIGNED16,0.25\n"
                        "\"a \"\"b\"\" \\c\",1,0,INTEGER16,0.5\n"
                        "tiny,1,0,UNSIGNED16,0.000000001\n"
                        "huge,1,0,UNSIGNED16,1000000\n");
        CliProcess cli({"state", "--protocol", "mvb", "--set", "variables=" + list, "--json", "-"});
        // Port 1 holds 971E: 38686, or -26850 with a sign.
        QCOMPARE(cli.finish("0.0021969,000134,971e07\n"), 0);
        const QJsonObject state = cli.json().at(0);
        QCOMPARE(state["frames"].toInt(), 1);
        QCOMPARE(state["rejected_bytes"], QJsonValue(0));
        const QJsonObject points = state["points"].toObject();
        QCOMPARE(points["variable/속도"].toDouble(), 9671.5);
        QCOMPARE(points[R"(variable/a "b" \c)"].toDouble(), -13425.0);
        QCOMPARE(points["variable/tiny"].toDouble(), 3.8686e-5);
        QCOMPARE(points["variable/huge"].toDouble(), 3.8686e10);
        QCOMPARE(points.value("master"), QJsonValue(QJsonValue::Null));
    }
};

FIELDWATCH_TEST(StateOutputTest)

} // namespace fieldwatch::testing

#include "state_output_test.moc"
