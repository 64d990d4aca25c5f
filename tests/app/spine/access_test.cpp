#include "app/station/password.h"
#include "app/station/station.h"
#include "protocols/core/operator_work.h"
#include "tests/app/support/terminal_peer.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>

namespace fieldwatch::testing {

/// The hashes of the sample site were made with Python's hashlib.
class AccessTest : public QObject {
    Q_OBJECT

    const ProtocolRegistry protocols;
    const QString sample = sourcePath("tests/app/samples/site-2.json");

    /// The sample's accounts on simulated time.
    struct Gate {
        explicit Gate(const Accounts& accounts)
            : access(accounts, "login",
                     {[this] { return now; },
                      [this](const Event& event) {
                          journal << event.user + ' ' + keyOf(event.kind) + ' ' + event.text;
                      },
                      [this](const Accounts&) {
                          if (diskFull)
                              throw Error("full");
                      }})
        {
        }

        QString tryLogIn(const QString& name, const QString& password)
        {
            return errorOf([&] { access.logIn(name, password); });
        }

        Time now = epoch;
        QStringList journal;
        bool diskFull = false;
        Access access;
    };

    /// A copy of the sample, running.
    struct Guarded {
        explicit Guarded(const AccessTest& test)
        {
            writeFile(path, readFile(test.sample));
            station = std::make_unique<Station>(test.protocols, loadSite(path, test.protocols),
                                                folder.filePath("data"), Attention::Background);
            station->start();
            eventually([this] { return link().status().connected; });
        }

        Link& link() const { return *station->links().front(); }

        Stage outcome(const QString& command) const
        {
            link().submit(parseCommand(command), "somebody else");
            eventually([this] { return isFinal(link().commands().back().progress.stage); });
            return link().commands().back().progress.stage;
        }

        QStringList journal(EventKind kind) const
        {
            station->desk().flush();
            QStringList lines;
            Journal(station->dataFolder(), Journal::Access::Read)
                .find({}, Journal::Order::OldestFirst, 0, [&](const Event& event) {
                    if (event.kind == kind)
                        lines << event.user + ' ' + event.text.section(':', 0, 0);
                    return true;
                });
            return lines;
        }

        QTemporaryDir folder;
        QString path = folder.filePath("site.json");
        std::unique_ptr<Station> station;
    };

    Accounts accounts() const { return loadSite(sample, protocols).accounts; }
    static PasswordHash quickHash(const QString& password) { return hashPassword(password, 10); }

private slots:
    void siteFormat2()
    {
        const Site site = loadSite(sample, protocols);
        QCOMPARE(site.warnings, QStringList());
        QCOMPARE(site.accounts.idleLimit, 10min);
        Gate gate(site.accounts);
        QCOMPARE(gate.access.role(), UserRole::Viewer);
        QCOMPARE(gate.tryLogIn(" Engineer1 ", "engineer-secret"), "");
        QCOMPARE(gate.access.role(), UserRole::Engineer);
        const auto decomposed = [](const QString& text) {
            return text.normalized(QString::NormalizationForm_D);
        };
        QCOMPARE(gate.tryLogIn(decomposed("열람자"), decomposed("여덟글자가넘는암호")), "");
        QCOMPARE(gate.journal, (QStringList{"engineer1 done Logged in (Engineer)",
                                            "engineer1 done Logged out", "열람자 done Logged in (Viewer)"}));
    }

    void eachPasswordHasItsOwnSalt()
    {
        const PasswordHash one = quickHash("12345678");
        QVERIFY(one.key != quickHash("12345678").key);
        QVERIFY(isPasswordOf(one, "12345678") && !isPasswordOf(one, "12345679") && !isPasswordOf({}, ""));
        QVERIFY(errorOf([] { quickHash("1234567"); }).contains("8 characters"));
    }

    void repeatedFailuresAreSlowed()
    {
        Gate gate(accounts());
        const QString wrong = "The name or the password is wrong.";
        QCOMPARE(gate.tryLogIn("operator1", "engineer-secret"), wrong);
        QCOMPARE(gate.tryLogIn("operator1", ""), wrong);
        for (const std::chrono::seconds wait : {5s, 10s, 20s, 40s, 60s, 60s}) {
            QCOMPARE(gate.tryLogIn("OPERATOR1", "guess"), wrong);
            gate.now += wait - 1ms;
            QVERIFY(gate.tryLogIn("operator1", "operator-secret").endsWith("Try again in 1 s."));
            QVERIFY(!gate.access.account());
            gate.now += 1ms;
        }
        QCOMPARE(gate.journal, QStringList(8, "operator1 refused Log in: Wrong password"));
        QCOMPARE(gate.tryLogIn("operator1", "operator-secret"), "");
        QCOMPARE(gate.tryLogIn("operator1", "slip"), wrong);
        QCOMPARE(gate.tryLogIn("operator1", "operator-secret"), "");
    }

    void unknownNamesAreSlowedUnjournalledAndKeepNobodyOut()
    {
        Gate gate(accounts());
        for (const char* name : {"engineer-secret", "", "(nobody)"})
            QCOMPARE(gate.tryLogIn(name, "engineer-secret"), "The name or the password is wrong.");
        QVERIFY(gate.tryLogIn("another", "x").contains("5 s"));
        QCOMPARE(gate.journal, QStringList(3, "(nobody) refused Log in: Unknown name"));
        QCOMPARE(gate.tryLogIn("engineer1", "engineer-secret"), "");
    }

    void anIdleUserIsLoggedOut()
    {
        Gate gate(accounts());
        gate.access.logIn("engineer1", "engineer-secret");
        gate.now += 9min;
        gate.access.noteActivity();
        gate.now += 10min - 1ms;
        QVERIFY(gate.access.permits({}));
        gate.now += 1ms;
        gate.access.noteActivity();
        QCOMPARE(gate.journal.last(), "engineer1 done Logged out after 10 min without input");
        QVERIFY(!gate.access.permits({UserRole::Operator}));

        gate.access.logIn("engineer1", "engineer-secret");
        gate.access.setIdleLimit(0min);
        gate.now += 1000h;
        QVERIFY(gate.access.permits({}));
    }

    void theLastEngineerStays()
    {
        Gate gate(accounts());
        Access& access = gate.access;
        access.logIn("engineer1", "engineer-secret");
        QVERIFY(errorOf([&] { access.removeAccount("engineer1"); }).contains("without an engineer"));
        QVERIFY(errorOf([&] {
                    access.changeAccount("engineer1", UserRole::Operator, {});
                }).contains("without an engineer"));
        access.changeAccount("operator1", UserRole::Engineer, {});
        access.removeAccount("engineer1");
        QCOMPARE(access.user(), "(nobody)");
        QVERIFY(gate.journal.contains("engineer1 done Remove the account engineer1"));

        Gate open({});
        QCOMPARE(open.access.user(), "login");
        QVERIFY(!errorOf([&] {
                     open.access.addAccount({"a", UserRole::Operator, quickHash("12345678")});
                 }).isEmpty());
        QVERIFY(!open.access.hasAccounts());
    }

    void onlyAnEngineerChangesAccounts()
    {
        Gate gate(accounts());
        Access& access = gate.access;
        access.logIn("operator1", "operator-secret");
        const PasswordHash hash = quickHash("a new password");
        for (const auto& deed : std::vector<std::function<void()>>{
                 [&] {
                     access.addAccount({"mine", UserRole::Engineer, hash});
                 },
                 [&] { access.changeAccount("operator1", UserRole::Engineer, {}); },
                 [&] { access.removeAccount("열람자"); }, [&] { access.setIdleLimit(0min); },
                 [&] { access.switchOff(); }})
            QVERIFY(errorOf(deed).endsWith("Only an engineer may do this."));
        QCOMPARE(gate.journal.filter("operator1 refused").size(), 5);
        QCOMPARE(toJson(access.accounts(), Hashes::Include), toJson(accounts(), Hashes::Include));

        QVERIFY(errorOf([&] { access.changeOwnPassword("guess", hash); }).contains("wrong"));
        gate.diskFull = true;
        QCOMPARE(errorOf([&] { access.changeOwnPassword("operator-secret", hash); }), "full");
        gate.diskFull = false;
        access.changeOwnPassword("operator-secret", hash);
        QVERIFY(!gate.tryLogIn("operator1", "operator-secret").isEmpty());
        QCOMPARE(gate.tryLogIn("operator1", "a new password"), "");
    }

    void aDamagedListOfAccountsDoesNotOpen_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("key");
        QTest::newRow("no users") << "\"users\""
                                  << "\"usres\""
                                  << "accounts.users:";
        QTest::newRow("no engineer") << ": \"engineer\""
                                     << ": \"viewer\""
                                     << "accounts.users:";
        QTest::newRow("role") << ": \"operator\""
                              << ": \"admin\""
                              << "accounts.users[1].role:";
        QTest::newRow("twice") << "operator1"
                               << "ENGINEER1"
                               << "accounts.users[1].name:";
        QTest::newRow("nobody") << "operator1"
                                << "(nobody)"
                                << "accounts.users[1].name:";
        QTest::newRow("key") << "\"key\": \""
                             << "\"key\": \"zz"
                             << "accounts.users[0].password.key:";
        QTest::newRow("endless") << ": 50,"
                                 << ": 2000000000,"
                                 << "accounts.users[0].password.iterations:";
    }

    void aDamagedListOfAccountsDoesNotOpen()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, key);
        const QTemporaryDir folder;
        writeFile(folder.filePath("site.json"), readFile(sample).replace(from.toUtf8(), to.toUtf8()));
        const QString problem = errorOf([&] { loadSite(folder.filePath("site.json"), protocols); });
        QVERIFY2(problem.contains(key), qPrintable(problem));
    }

    void theProtocolSaysWhatIsEngineersWork_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QStringList>("operators");
        QTest::addColumn<QStringList>("engineers");
        QTest::newRow("fire") << "fire"
                              << QStringList{"reset", "silence-bells on", "block sounders on",
                                             "walk-test off"}
                              << QStringList{"walk-test on", "STOP-ALL", "accumulation 5",
                                             "test output/1/1/1 on", "clear"};
        for (const char* railway : {"eis", "eis-a"})
            QTest::newRow(railway) << railway << QStringList{"mode ctc", "refresh"} << QStringList{"clock"};
        QTest::newRow("profibus") << "profibus" << QStringList{"read-diagnosis 8"}
                                  << QStringList{"set-address 8 9", "set-outputs 8 01", "join"};
        QTest::newRow("lon") << "lon" << QStringList{"wink 1/42", "preview 1/42 heartbeat 5"}
                             << QStringList{"set 1/42 heartbeat 5", "offline all", "forget all"};
    }

    void theProtocolSaysWhatIsEngineersWork()
    {
        QFETCH(QString, protocol);
        QFETCH(QStringList, operators);
        QFETCH(QStringList, engineers);
        const auto engine =
            protocols.get(protocol).configure(protocols.get(protocol).defaultSetup(Role::Master));
        for (const QString& line : operators + engineers) {
            QCOMPARE(errorOf([&] { engine->describe(parseCommand(line)); }), "");
            QVERIFY2(isEngineerWork(*engine, parseCommand(line)) == engineers.contains(line),
                     qPrintable(line));
        }
    }

    void commandsAndAlarmsNeedTheirRoleAtTheStation()
    {
        const Guarded site(*this);
        Station& station = *site.station;
        station.access().logIn("engineer1", "engineer-secret");
        QCOMPARE(site.outcome("open input/1/7/2"), Stage::Done);
        QVERIFY(eventually([&] { return !station.desk().alarms()->empty(); }));
        const std::vector<Alarm> alarms = *station.desk().alarms();

        station.access().logIn("열람자", "여덟글자가넘는암호");
        QCOMPARE(site.outcome("auto-reset on"), Stage::Refused);
        station.acknowledge(alarms);
        station.shelve(alarms, 1h);
        station.unshelve(alarms);
        station.access().logOut();
        station.silence();
        QVERIFY(*station.desk().alarms() == alarms && !station.desk().isSilenced());
        QCOMPARE(toText(site.link().monitor()->point("auto-reset")), "false");

        station.access().logIn("operator1", "operator-secret");
        QCOMPARE(site.outcome("clear"), Stage::Refused);
        QCOMPARE(site.outcome("auto-reset on"), Stage::Done);
        station.acknowledge(alarms);
        QVERIFY(station.desk().alarms()->front().acknowledged);
        QCOMPARE(site.journal(EventKind::Refused),
                 (QStringList{"열람자 Auto-reset", "열람자 Acknowledge", "열람자 Shelve", "열람자 Unshelve",
                              "(nobody) Silence", "operator1 Remove all faults"}));
        QCOMPARE(site.journal(EventKind::Requested).last(), "operator1 Auto-reset");
        QVERIFY(site.journal(EventKind::Acknowledged).first().startsWith("operator1 "));
    }

    void anOperatorChangesNoLink()
    {
        const Guarded site(*this);
        Station& station = *site.station;
        station.access().logIn("operator1", "operator-secret");
        LinkConfig other = site.link().config();
        other.setup.name = "other";
        for (const auto& deed : std::vector<std::function<void()>>{
                 [&] { station.addLink(other); }, [&] { station.replaceLink("fire", other); },
                 [&] {
                     station.changeSettings("fire", {{"panels", "2"}});
                 },
                 [&] { station.removeLink("fire"); }, [&] { station.save(site.path); }})
            QVERIFY(errorOf(deed).endsWith("Only an engineer may do this."));
        QCOMPARE(site.journal(EventKind::Refused).size(), 5);
        QVERIFY(!station.isModified() && station.links().size() == 1);
        QCOMPARE(readFile(site.path), readFile(sample));
    }

    void accountsAreStoredAtOnceAndAlone()
    {
        const Guarded site(*this);
        Station& station = *site.station;
        const auto format = [&] { return QJsonDocument::fromJson(readFile(site.path))["format"].toInt(); };
        station.access().logIn("engineer1", "engineer-secret");
        station.removeLink("fire");
        station.access().changeOwnPassword("engineer-secret", quickHash("a new password"));
        QCOMPARE(loadSite(site.path, protocols).links.size(), 1U);
        QCOMPARE(Gate(loadSite(site.path, protocols).accounts).tryLogIn("engineer1", "a new password"), "");
        station.save(site.path);
        QCOMPARE(Gate(loadSite(site.path, protocols).accounts).tryLogIn("engineer1", "a new password"), "");
        QCOMPARE(format(), 2);
        station.access().switchOff();
        QCOMPARE(format(), 1);
        QVERIFY(!readFile(site.path).contains("accounts"));
    }

    void noSecretLeavesTheSiteFile()
    {
        const Guarded site(*this);
        Access& access = site.station->access();
        QVERIFY(!errorOf([&] { access.logIn("engineer-secret", "operator-secret"); }).isEmpty());
        access.logIn("engineer1", "engineer-secret");
        access.changeAccount("operator1", UserRole::Operator, quickHash("a new password"));
        site.station->stop();
        QByteArray written = QJsonDocument(toJson(site.station->site())).toJson();
        for (QDirIterator files(site.station->dataFolder(), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();)
            written += readFile(files.next());
        QVERIFY(written.contains("Change the account operator1") && written.contains("link-up"));
        QVERIFY(!written.contains("-secret") && !written.contains("a new password"));
        for (const Account& account : access.accounts().users) {
            for (const QByteArray& secret : {account.password.key, account.password.salt})
                QVERIFY(!written.contains(secret) && !written.contains(secret.toHex()));
        }
    }
};

FIELDWATCH_TEST(AccessTest)

} // namespace fieldwatch::testing

#include "access_test.moc"
