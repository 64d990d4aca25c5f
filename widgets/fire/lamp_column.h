#pragma once

#include "widgets/common/card.h"
#include "widgets/common/lamp.h"
#include "widgets/fire/fire_page.h"

namespace fieldwatch::fire {

enum class LampTest : std::uint8_t { Off, Red, Green };

/// The paper's warning lamps: green when normal, red when not, hatched when it cannot be told.
class LampColumn : public Card {
    Q_OBJECT

public:
    explicit LampColumn(Tier tier);

    /// Counts the field anew.
    void count(const FireView& view);
    /// Lights the lamps from the last count and from what changes without the field.
    void light(bool noisy, int keysOffNormal, LampTest test);

private:
    enum class Kind : std::uint8_t {
        Fire,
        CallPoint,
        OpenCircuit,
        Equipment,
        Panels,
        Transponders,
        Line,
        Outputs,
        Blocked,
        Inhibited,
        Test,
        Stopped,
        Keys,
    };

    struct Entry {
        Lamp* lamp = nullptr;
        QLabel* figure = nullptr;
        int count = 0;
        bool known = false;
        bool unacknowledged = false;
    };

    void add(Kind kind, const char* name, const QString& text, const QString& meaning);
    void countAlarms(const FireView& view);
    void countField(const FireView& view);
    Entry& entry(Kind kind) { return m_entries.at(std::size_t(kind)); }

    std::array<Entry, std::size_t(Kind::Keys) + 1> m_entries;
};

} // namespace fieldwatch::fire
