#include "protocols/registry.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

class SettingHelpTest : public QObject {
    Q_OBJECT

private slots:
    void everySettingHasHelpAndEveryNumberADefault()
    {
        const ProtocolRegistry protocols;
        for (const auto& protocol : protocols.all()) {
            for (const SettingSpec& spec : protocol->settings()) {
                const bool number = spec.kind == SettingKind::Integer || spec.kind == SettingKind::Real;
                QVERIFY2(!spec.help.isEmpty() && !(number && spec.defaultValue.isEmpty()),
                         qPrintable(protocol->id() + ' ' + spec.key));
            }
        }
    }
};

FIELDWATCH_TEST(SettingHelpTest)

} // namespace fieldwatch::testing

#include "setting_help_test.moc"
