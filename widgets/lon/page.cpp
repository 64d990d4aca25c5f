#include "widgets/lon/page.h"

#include "widgets/common/buttons.h"

namespace fieldwatch::lon {

Bytes NetworkView::valueOf(std::size_t property) const
{
    const auto typed = draft.find(device()->interface->properties[property].key);
    return typed == draft.end() ? device()->properties[property].value : typed->second;
}

QString NetworkView::selectedNames() const
{
    QStringList names;
    for (const Device* each : selected)
        names << each->commandName();
    return names.join(',');
}

Cell Page::stateCell(const NetworkView& view, const Device& device)
{
    Cell cell{describe(device.runState()), device.runState() == RunState::Online ? Tone::Good : Tone::Warning,
              true};
    if (device.trouble != Trouble::None)
        cell = {device.trouble == Trouble::NoAnswer ? tr("No answer") : tr("No heartbeat"), Tone::Alarm,
                true};
    else if (device.servicePin && view.origin != LinkOrigin::Replay &&
             view.now - device.servicePin.time < std::chrono::seconds(15))
        cell = {tr("Service pin"), Tone::Info, true, true};
    else if (device.runState() == RunState::Unknown)
        cell = {tr("Heard"), Tone::Neutral, true, false,
                tr("It has been heard, but nobody has asked for its state.")};
    if (!view.current)
        cell.tone = Tone::Unknown;
    return cell;
}

QString Page::ageText(const NetworkView& view, Sighting seen)
{
    if (!seen || seen.time == Time())
        return dash();
    const auto age = std::chrono::floor<std::chrono::seconds>(view.now - seen.time);
    return age.count() <= 0   ? tr("now")
           : age.count() < 60 ? tr("%1 s").arg(age.count())
                              : toDurationText(age);
}

QString Page::emptyReason(const NetworkView& view, const QString& otherwise)
{
    const Device* device = view.device();
    if (!device)
        return tr("Select a device on the left.");
    if (!device->limitation().isEmpty())
        return device->label() + '\n' + device->limitation();
    if (device->interface)
        return otherwise;
    return view.canSend
               ? tr("This device has not described itself yet. Choose Read again on the Status tab, or add its XIF "
                    "file to the link's settings.")
               : tr("Nobody has read this device's interface. That takes a link in the master role.");
}

QPushButton* Page::addButton(QBoxLayout* layout, const QString& name, const QString& text)
{
    QPushButton* button = makeButton(name, text);
    layout->addWidget(button);
    return button;
}

void Page::offer(QPushButton* button, const NetworkView& view, bool applicable)
{
    button->setEnabled(view.canSend && applicable);
    button->setToolTip(view.canSend ? QString() : tr("Only a connected link in the master role can send."));
}

Card* Page::fillWithCard(const QString& title)
{
    auto* card = new Card(title);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);
    return card;
}

} // namespace fieldwatch::lon
