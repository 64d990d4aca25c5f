#include "app/gui/port_box.h"

#include "app/site/link_config.h"

#include <QAbstractItemView>
#include <QLineEdit>

namespace fieldwatch {

PortBox::PortBox(bool offerSimulator, QWidget* parent, Lister lister)
    : QComboBox(parent), m_offerSimulator(offerSimulator), m_lister(std::move(lister)), m_ports(m_lister())
{
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(22);
    lineEdit()->setPlaceholderText(tr("/dev/ttyUSB0 or tcp://HOST:PORT"));
    list();
    setPath(!m_ports.empty() && m_ports.front().usb ? m_ports.front().path : QString());
    startTimer(std::chrono::seconds(1));
}

QString PortBox::path() const
{
    const int listed = findText(currentText());
    return listed >= 0 ? itemData(listed).toString() : currentText().trimmed();
}

void PortBox::setPath(const QString& path)
{
    setCurrentIndex(findData(path));
    if (currentIndex() < 0)
        setEditText(path);
    lineEdit()->setCursorPosition(0);
}

void PortBox::list()
{
    clear();
    for (const PortListing& port : m_ports)
        addItem(port.description.isEmpty() ? port.path : port.path + "  ·  " + port.description, port.path);
    if (m_offerSimulator)
        addItem(tr("Built-in simulator"), simulatedPort.toString());
}

void PortBox::timerEvent(QTimerEvent* /*event*/)
{
    if (!isVisible() || view()->isVisible())
        return;
    const std::vector<PortListing> before = std::exchange(m_ports, m_lister());
    if (before == m_ports)
        return;
    QString chosen = path();
    for (const PortListing& port : m_ports) {
        if (chosen.isEmpty() && std::ranges::find(before, port) == before.end())
            chosen = port.path;
    }
    const QString typed = currentText();
    const int cursor = lineEdit()->cursorPosition();
    list();
    setPath(chosen);
    if (currentText() == typed)
        lineEdit()->setCursorPosition(cursor);
}

QComboBox* makeRtsBox()
{
    auto* box = new QComboBox;
    box->setObjectName("rts");
    box->addItems({PortBox::tr("Automatic"), PortBox::tr("RTS on to send"), PortBox::tr("RTS off to send")});
    box->setToolTip(
        PortBox::tr("Most adapters change direction by themselves. Older two-wire converters need RTS."));
    return box;
}

} // namespace fieldwatch
