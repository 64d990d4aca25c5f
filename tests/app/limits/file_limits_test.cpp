#include "app/gui/bookmark_file.h"
#include "app/recording/input.h"
#include "app/recording/pcapng.h"
#include "app/recording/pcapng_writer.h"
#include "app/site/link_files.h"
#include "app/site/site.h"
#include "protocols/core/filter.h"
#include "protocols/lon/property_file.h"
#include "tests/support/testing.h"

#include <QJsonObject>
#include <QTemporaryDir>

#include <sys/resource.h>
#include <zip.h>
#include <zlib.h>

namespace fieldwatch::testing {

/// The table of limits in docs/formats.md, with 1 GB of address space.
class FileLimitsTest : public QObject {
    Q_OBJECT

    static constexpr qsizetype mebibyte = 1 << 20;

    struct Warnings final : TrafficSink {
        void onLink(const RecordedLink& /*link*/) override {}
        void onFrame(LinkIndex /*link*/, const Frame& /*frame*/) override {}
        void onWarning(const QString& text) override { all += text; }

        QString all;
    };

    QString write(const QByteArray& content) const
    {
        writeFile(m_folder.filePath("file"), content);
        return m_folder.filePath("file");
    }

    /// The refusal, or else the warnings.
    QString inputProblem(const QString& path, const QString& protocol = {}) const
    {
        Warnings sink;
        const QString refusal = errorOf([&] { readInput({path}, {protocol}, m_protocols, sink); });
        return refusal.isEmpty() ? sink.all : refusal;
    }

    QString siteProblem(const QByteArray& content) const
    {
        return errorOf([&] { loadSite(write(content), m_protocols); });
    }

    QString attachmentProblem(const QString& id, const QString& key, const QByteArray& content) const
    {
        const Protocol& protocol = m_protocols.get(id);
        LinkSetup setup = protocol.defaultSetup();
        setup.settings.attach(key, {{"file", content}});
        return errorOf([&] { protocol.configure(setup); });
    }

    QString gsdProblem(const QByteArray& rest) const
    {
        return errorOf([&] { m_protocols.get("profibus").inspect({"file.gsd", "#Profibus_DP\n" + rest}); });
    }

    static QByteArray siteOf(int links, const QByteArray& settings = "{}")
    {
        QByteArrayList list;
        for (int number = 0; number < links; ++number)
            list << "{\"protocol\":\"fire\",\"port\":\"simulator\",\"name\":\"" + QByteArray::number(number) +
                        "\",\"settings\":" + settings + '}';
        return "{\"format\":1,\"links\":[" + list.join(',') + "]}";
    }

    static Bytes recordingOf(int links, const Settings& settings = {})
    {
        Bytes file;
        pcapng::appendSection(file, "Site");
        for (int number = 0; number < links; ++number)
            pcapng::appendInterface(file, {QString::number(number), "fire", Role::Listen, {}, settings});
        return file;
    }

    ProtocolRegistry m_protocols;
    QTemporaryDir m_folder;
    rlimit m_usualSpace{};

private slots:
    void initTestCase()
    {
        QCOMPARE(getrlimit(RLIMIT_AS, &m_usualSpace), 0);
        const rlimit capped{1'000'000'000, m_usualSpace.rlim_max};
        QCOMPARE(setrlimit(RLIMIT_AS, &capped), 0);
    }

    void cleanupTestCase() { QCOMPARE(setrlimit(RLIMIT_AS, &m_usualSpace), 0); }

#define SAYS(problem, words)                                                                                 \
    do {                                                                                                     \
        const QString said = (problem);                                                                      \
        QVERIFY2(said.contains(words) && said.size() < 1000, qPrintable(said.left(300)));                    \
    } while (false)

    void aSiteIsBounded()
    {
        SAYS(siteProblem(QByteArray(32 * mebibyte + 1, ' ')), "limit of 32 MiB");
        SAYS(siteProblem(QByteArray(mebibyte, '[')), "nested");
        SAYS(siteProblem("{\"links\":[" + QByteArray("0,").repeated(16 * mebibyte - 8) + "0]}"), "format");
        QCOMPARE(siteProblem(siteOf(256)), "");
        SAYS(siteProblem(siteOf(257)), "limit of 256 links");
        writeFile(m_folder.filePath("plan.svg"), QByteArray(30 * mebibyte, ' '));
        SAYS(siteProblem(siteOf(1, "{\"plans\":[\"plan.svg\",\"plan.svg\",\"plan.svg\"]}")),
             "limit of 64 MiB");
        SAYS(siteProblem(siteOf(100, "{\"plans\":\"plan.svg\"}")), "limit of 256 MiB");
    }

    void aTableIsBounded()
    {
        const auto problem = [this](const QByteArray& rows) {
            return attachmentProblem("mvb", "ports", "port,size,period\n" + rows);
        };
        SAYS(problem(QByteArray(16 * mebibyte, '\n')), "limit is 16 MB");
        SAYS(problem(QByteArray("1,2,4\n").repeated(100'001)), "at most 100000 rows");
        SAYS(problem(QByteArray("1,").repeated(100'000)), "row 2");
    }

    void deviceFilesAreBounded()
    {
        SAYS(gsdProblem(QByteArray(16 * mebibyte, ' ')), "larger than 16 MiB");
        SAYS(gsdProblem(QByteArray("a\n").repeated(8 * mebibyte - 8)), "limit of 1000000 lines");
        SAYS(gsdProblem(QByteArray(1'000'001, 'a')), "line 2: the line is longer than the limit");
        SAYS(attachmentProblem("lon", "xif", QByteArray(16 * mebibyte + 1, ' ')), "larger than 16 MiB");
        SAYS(attachmentProblem("lon", "xif", QByteArray(16 * mebibyte, '\n')), "limit of 1000000 lines");
        SAYS(attachmentProblem("lon", "xif", QByteArray(1'000'001, 'a')), "line 1: the line is longer");
        const QByteArray everyVariable = "\"2,0-4095,0\\x80,1,1,256;\"" + QByteArray("\n");
        SAYS(attachmentProblem("lon", "xif",
                               readFile(sourcePath("tests/protocols/lon/sample.xif"))
                                   .replace("\"1.1;\"\n", "\"1.1;\"\n" + everyVariable.repeated(32))),
             "more than 250000 variables and blocks");
        SAYS(attachmentProblem("eis", "station", QByteArray(2 * mebibyte + 1, ' ')), "at most 2 MiB");
        SAYS(attachmentProblem("eis", "station", QByteArray(mebibyte, '[')), "nested");
        SAYS(errorOf([] { lon::PropertyFile::read(QString(4 * mebibyte + 1, ' ')); }), "larger than 4 MiB");
        SAYS(errorOf([] { lon::PropertyFile::read(QString(mebibyte, '[')); }), "nested");
    }

    void scenariosAndFiltersAreBounded()
    {
        const Protocol& fire = m_protocols.get("fire");
        const auto engine = fire.configure(fire.defaultSetup(Role::Simulator));
        const auto problem = [&](const QByteArray& content) {
            return errorOf([&] { loadScenario(write(content), fire, *engine, {}); });
        };
        SAYS(problem(QByteArray(32 * mebibyte, '\n')), "limit of 100000 lines");
        SAYS(problem(QByteArray("1 ").repeated(16 * mebibyte)), "line 1: the line is longer");
        const auto nested = [](int depth) {
            return errorOf([depth] { Filter(QString(depth, '(') + "ok" + QString(depth, ')')).isEmpty(); });
        };
        QCOMPARE(nested(60), "");
        SAYS(nested(65), "nest 64 deep");
        SAYS(nested(3000), "4096 characters");
    }

    void logsAreBounded()
    {
        SAYS(inputProblem(write(QByteArray(18 * mebibyte, '0')), "fire"), "limit of 16 million characters");
        SAYS(inputProblem(write(QByteArray(mebibyte, '>') + "XY"), "fire"), "\"XY\" is not bytes in hex");
        const QByteArray vcd = "$timescale 1 ns $end\n$var wire 1 ! A $end\n$enddefinitions $end\n";
        SAYS(inputProblem(write(vcd + QByteArray(2 * mebibyte, '0')), "mvb"), "longer than 1 MB");
        const QByteArray lonLog = QByteArray("01 19 01 FE 01 82 01 01 51\n").repeated(3000);
        SAYS(inputProblem(write(lonLog + QByteArray(mebibyte, '0')), "lon"), "line 3001: the line is longer");
        const QString largest = write(lonLog + "# \xE9\n");
        QVERIFY(QFile::resize(largest, 128 * mebibyte + 1));
        SAYS(inputProblem(largest, "lon"), "larger than 128 MiB");
    }

    void aRecordingIsBounded()
    {
        QCOMPARE(inputProblem(write(toByteArray(recordingOf(1024)))), "");
        SAYS(inputProblem(write(toByteArray(recordingOf(1025)))), "limit of 1024 links");
        Settings plan;
        plan.attach("plans", {{"plan.svg", QByteArray(30 * mebibyte, ' ')}});
        SAYS(inputProblem(write(toByteArray(recordingOf(9, plan)))), "limit of 256 MiB");
    }

    void aForeignCaptureIsBounded()
    {
        const auto captureOf = [this](int interfaces) {
            // Little-endian: a section, and Ethernet interfaces.
            return write(
                QByteArray::fromHex("0A0D0D0A 1C000000 4D3C2B1A 01000000 FFFFFFFFFFFFFFFF 1C000000") +
                QByteArray::fromHex("01000000 14000000 01000000 00000000 14000000").repeated(interfaces));
        };
        QVERIFY(!inputProblem(captureOf(1024), "lon").contains("limit"));
        SAYS(inputProblem(captureOf(1025), "lon"), "limit of 1024 links");
    }

    void bookmarksAreBounded()
    {
        const auto problem = [this](const QByteArray& content) {
            writeFile(m_folder.filePath("bookmarks.json"), content);
            return errorOf([&] { loadBookmarks(m_folder.path()); });
        };
        SAYS(problem(QByteArray(32 * mebibyte + 1, ' ')), "limit of 32 MiB");
        SAYS(problem(QByteArray(mebibyte, '[')), "nested");
        SAYS(problem("{\"format\":1,\"bookmarks\":[" + QByteArray("0,").repeated(16 * mebibyte - 16) + "0]}"),
             "bookmarks[0]");
    }

    void aRecordingsFileCannotUnpackBeyondItsStatedSize()
    {
        // One block of a stream of zeros ends on a byte, so repeating it gives 2 GiB.
        QByteArray zeros(mebibyte, 0);
        QByteArray block(4096, 0);
        z_stream stream{.next_in = reinterpret_cast<Bytef*>(zeros.data()),
                        .avail_in = uInt(zeros.size()),
                        .next_out = reinterpret_cast<Bytef*>(block.data()),
                        .avail_out = uInt(block.size())};
        QCOMPARE(deflateInit(&stream, Z_BEST_COMPRESSION), Z_OK);
        QCOMPARE(deflate(&stream, Z_FULL_FLUSH), Z_OK);
        block.truncate(qsizetype(stream.total_out));
        deflateEnd(&stream);
        const QByteArray bomb = QByteArray::fromHex("00000010") + block + block.sliced(2).repeated(2047);
        const QByteArray files =
            ("{\"points\":[{\"name\":\"a.csv\",\"zlib\":\"" + bomb.toBase64() + "\"}]}").toBase64();

        QByteArray file = toByteArray(recordingOf(0));
        const auto number = [](auto value) {
            return QByteArray(reinterpret_cast<const char*>(&value), sizeof value);
        };
        const auto option = [&](std::uint16_t code, const QByteArray& text) {
            return number(code) + number(std::uint16_t(text.size())) + text + QByteArray(-text.size() & 3, 0);
        };
        QByteArray body = number(pcapng::user0) + QByteArray(6, 0) +
                          option(pcapng::descriptionOption, "{\"protocol\":\"fire\"}");
        for (qsizetype at = 0; at < files.size(); at += 60'000)
            body += option(pcapng::commentOption, pcapng::filesPrefix + files.mid(at, 60'000));
        const QByteArray length = number(std::uint32_t(body.size() + 12));
        file += number(pcapng::interfaceBlock) + length + body + length;
        SAYS(inputProblem(write(file)), "Its copy of a.csv is damaged");
    }

    void aSigrokFileCannotExpandWithoutEnd()
    {
        const QString path = m_folder.filePath("capture.sr");
        const QByteArray metadata = "[device 1]\ncapturefile=logic-1\nunitsize=1\nsamplerate=24 MHz\n";
        const QByteArray samples(8 * mebibyte, 0);
        zip_t* const zip = zip_open(qPrintable(path), ZIP_CREATE, nullptr);
        QVERIFY(zip);
        const auto add = [zip](const char* name, const QByteArray& content) {
            return zip_file_add(zip, name, zip_source_buffer(zip, content.data(), content.size(), 0), 0);
        };
        const QByteArray version = "2";
        add("version", version);
        add("metadata", metadata);
        QCOMPARE(zip_set_file_compression(zip, add("logic-1-1", samples), ZIP_CM_BZIP2, 0), 0);
        QCOMPARE(zip_close(zip), 0);
        SAYS(inputProblem(path, "mvb"), "more than 2000 times its size");
    }
#undef SAYS
};

FIELDWATCH_TEST(FileLimitsTest)

} // namespace fieldwatch::testing

#include "file_limits_test.moc"
