#include "protocols/mvb/line_watch.h"

#include "protocols/core/enum_keys.h"
#include "protocols/mvb/mvb_text.h"

namespace fieldwatch::mvb {

namespace {

constexpr int missesUntilSilent = 8;
/// An error outweighs this many good telegrams, so the level climbs above one error in fifty.
constexpr int errorWeight = 50;
constexpr int disturbedLevel = 10 * errorWeight;

} // namespace

QString keyOf(LineState state)
{
    return EnumKeys<LineState, 4>{{"unknown", "good", "disturbed", "silent"}}.key(state);
}

void LineWatch::onTelegram(const Telegram& telegram, const PerLine<LineReports>& reports,
                           const Reporter& reporter)
{
    count(telegram);
    const LineState state = judge(reports);
    if (state != m_state)
        m_frame = reporter.frame;
    m_state = state;

    const auto key = [this] {
        return ConditionKey{Category::Communication, "line/" + nameOf(m_line), "disturbed"};
    };
    if (state == LineState::Disturbed || state == LineState::Silent) {
        if (!m_badAt) {
            const QString text = state == LineState::Silent ? MvbText::tr("Line %1 carries no frames")
                                 : m_errorLevel >= disturbedLevel
                                     ? MvbText::tr("Line %1 is disturbed: frames on it are damaged")
                                     : MvbText::tr("Line %1 is disturbed, as devices report");
            reporter.raise(key(), Priority::High, text.arg(nameOf(m_line)));
        }
        m_badAt = reporter.now;
    } else if (m_badAt && reporter.now - *m_badAt >= clearDelay) {
        m_badAt.reset();
        reporter.clear(key());
    }
}

void LineWatch::count(const Telegram& telegram)
{
    const Reception reception = telegram.reception[m_line];
    if (reception == Reception::Unknown)
        return;
    if (telegram.form == Form::Samples)
        m_probe = telegram.probes[m_line];
    ++(reception == Reception::Good ? m_good : reception == Reception::Damaged ? m_damaged : m_missing);
    m_missingInARow = reception == Reception::Missing ? std::min(m_missingInARow + 1, missesUntilSilent) : 0;
    if (reception == Reception::Good)
        m_errorLevel = std::max(m_errorLevel - 1, 0);
    else if (!telegram.coarselySampled())
        m_errorLevel = std::min(m_errorLevel + errorWeight, 2 * disturbedLevel);
}

LineState LineWatch::judge(const PerLine<LineReports>& reports) const
{
    if (m_missingInARow == missesUntilSilent)
        return LineState::Silent;
    if (m_errorLevel >= disturbedLevel || reports[m_line].disturbed > 0)
        return LineState::Disturbed;
    // A device that trusts one line watches the other, so any status word speaks of both.
    const bool reported = reports[Line::A].trusting + reports[Line::B].trusting > 0;
    return m_good > 0 || reported ? LineState::Good : LineState::Unknown;
}

} // namespace fieldwatch::mvb
