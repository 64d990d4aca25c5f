#include "widgets/common/card.h"

#include "widgets/common/figures.h"

namespace fieldwatch {

Card::Card(const QString& title, QWidget* parent)
    : QFrame(parent), m_title(new ElidedLabel({}, TextStyle::Strong, this)), m_header(new QHBoxLayout),
      m_body(new QVBoxLayout)
{
    setProperty("card", true);
    const int unit = em(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(unit * 3 / 4, unit / 2, unit * 3 / 4, unit * 5 / 8);
    layout->setSpacing(unit * 3 / 8);
    m_header->addWidget(m_title, 1);
    layout->addLayout(m_header);
    layout->addLayout(m_body, 1);
    setTitle(title);
}

void Card::setTitle(const QString& title)
{
    m_title->setText(title);
    m_title->setVisible(!title.isEmpty());
}

StatTile::StatTile(const QString& caption, QWidget* parent)
    : QWidget(parent), m_value(new ElidedLabel({}, TextStyle::Heading))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new ElidedLabel(caption, TextStyle::Caption));
    layout->addWidget(m_value);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setValue(dash(), Tone::Unknown);
}

void StatTile::setValue(const QString& value, Tone tone)
{
    m_value->setText(value);
    setTone(m_value, tone);
}

} // namespace fieldwatch
