#include "widgets/mvb/page.h"

#include "widgets/common/inputs.h"

#include <QBoxLayout>
#include <QHeaderView>

namespace fieldwatch::mvb {

QString Page::ageText(const BusView& view, std::optional<Duration> at)
{
    if (!at || !view.current || !view.bus->timed())
        return dash();
    const Duration age = view.bus->now() - *at;
    return age < 1s ? tr("%1 ms").arg(age / 1ms) : toDurationText(age);
}

Cell Page::stateCell(const BusView& view, const Port& port)
{
    switch (view.current ? port.state : PortState::Unknown) {
    case PortState::Fresh: return {view.bus->timed() ? tr("Fresh") : tr("Received"), Tone::Good, true};
    case PortState::NoSource: return {tr("No source"), Tone::Warning, true};
    case PortState::Stale: return {tr("Stale"), Tone::Alarm, true};
    case PortState::Unknown: break;
    }
    return {tr("Unknown"), Tone::Unknown, true};
}

QString Page::emptyReason(const BusView& view, const QString& otherwise)
{
    if (!view.bus->form())
        return tr("No telegram has arrived yet.");
    return view.bus->showsBus() ? otherwise : tr("A gateway stream does not show this.");
}

void Page::sizeForRows(RowTable* table, int rows)
{
    table->setMinimumHeight(table->horizontalHeader()->sizeHint().height() +
                            rows * table->verticalHeader()->defaultSectionSize() + 2);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

QWidget* Page::makeScrollingContent()
{
    QScrollArea* scroll = makeScrolling(new QWidget);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(scroll);
    return scroll->widget();
}

void Page::requestFileSetting(const QString& key, const Attachment& file)
{
    Settings changes{{key, file.name}};
    changes.attach(key, {file});
    emit settingsChangeRequested(changes);
}

} // namespace fieldwatch::mvb
