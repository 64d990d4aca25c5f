#include "widgets/lon/advice_page.h"

#include "protocols/lon/lon_text.h"
#include "widgets/common/inputs.h"
#include "widgets/common/lamp.h"

#include <QPushButton>

namespace fieldwatch::lon {

namespace {

constexpr std::size_t mostAdviceShown = 50;

QString adviceTitle(Advice::Kind kind)
{
    switch (kind) {
    case Advice::Kind::ReceiveTime: return LonText::tr("Max receive time should be 4 × heartbeat");
    case Advice::Kind::Throttle: return LonText::tr("Throttle is longer than heartbeat");
    case Advice::Kind::LargeGroup: return LonText::tr("Acknowledged service to a large group");
    }
    return {};
}

} // namespace

AdvicePage::AdvicePage(QWidget* parent) : Page(parent), m_scroll(makeScrolling())
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_scroll);
}

void AdvicePage::present(const NetworkView& view)
{
    const std::vector<Advice> advice = adviceFor(*view.monitor);
    const bool anyRead = std::ranges::any_of(
        view.monitor->devices(), [](const Device* device) { return device->interface != nullptr; });
    QStringList texts{anyRead ? "read" : "unread"};
    for (const Advice& each : advice)
        texts << each.finding + toText(each.fix.value_or(Command()));
    if (std::exchange(m_shown, texts) != texts)
        rebuild(advice, anyRead);
    for (QPushButton* fix : m_fixes)
        offer(fix, view, true);
}

void AdvicePage::rebuild(const std::vector<Advice>& advice, bool anyRead)
{
    m_fixes.clear();
    auto* content = new QWidget;
    auto* list = new QVBoxLayout(content);
    list->setContentsMargins({});
    for (const Advice& each : std::span(advice).first(std::min(advice.size(), mostAdviceShown))) {
        auto* card = new Card;
        auto* lamp = new Lamp(adviceTitle(each.kind));
        lamp->setFont(scaledFont(font(), 1, QFont::DemiBold));
        lamp->setTone(each.serious ? Tone::Warning : Tone::Info);
        auto* heading = new QHBoxLayout;
        heading->addWidget(lamp, 1);
        QLabel* finding =
            makeLabel(each.fix ? each.finding : each.finding + ' ' + tr("It cannot be changed from here."));
        finding->setWordWrap(true);
        card->body()->addLayout(heading);
        card->body()->addWidget(finding);
        list->addWidget(card);
        if (!each.fix)
            continue;
        m_fixes.push_back(
            addButton(heading, QString("fix%1").arg(m_fixes.size()), plainCaption(each.remedy) + "…"));
        // Queued, because the confirmation may outlast the button.
        connect(
            m_fixes.back(), &QPushButton::clicked, this,
            [this, fix = *each.fix] { emit commandRequested(fix); }, Qt::QueuedConnection);
    }
    if (advice.size() > mostAdviceShown)
        list->addWidget(
            makeNote(tr("%1 more will be shown as these are settled.").arg(advice.size() - mostAdviceShown),
                     Tone::Info));
    if (advice.empty()) {
        list->addWidget(
            anyRead
                ? makeNote(
                      tr("Nothing to advise: the receive times, throttles and group services that have been read follow the rules."),
                      Tone::Good)
                : makeNote(
                      tr("Advice rests on properties and bindings, and none have been read yet. That takes a link in the master role."),
                      Tone::Info));
    }
    list->addStretch(1);
    m_scroll->setWidget(content);
    content->setAutoFillBackground(false);
}

} // namespace fieldwatch::lon
