#include "protocols/lon/address_text.h"
#include "tests/support/widget_testing.h"
#include "translations/language.h"
#include "widgets/common/point_words.h"

namespace fieldwatch::testing {

class KoreanWordsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { installLanguage(Language::Korean); }
    void cleanup() { installLanguage(Language::English); }

    void pointsAreShownInKoreanButUsersNamesAreKept()
    {
        QCOMPARE(pointTitle("station/8/state"), "스테이션/8/상태");
        QCOMPARE(pointTitle("variable/state/mode"), "변수/state/mode");
        QCOMPARE(valueWord("normal", "input/1/7/2") + ' ' + valueWord("normal", "switch/21"), "정상 정위");
        QCOMPARE(valueWord("Room 201"), "Room 201");
        installLanguage(Language::English);
        QCOMPARE(pointTitle("station/8/state"), "station/8/state");
    }

    void aLonGroupKeepsItsNameForScripts()
    {
        QCOMPARE(lon::describe(lon::Destination::group(1)), "그룹 1");
        QCOMPARE(lon::nameOf(lon::Destination::group(1)), "group 1");
    }
};

FIELDWATCH_TEST(KoreanWordsTest)

} // namespace fieldwatch::testing

#include "korean_words_test.moc"
