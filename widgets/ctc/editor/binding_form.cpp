#include "widgets/ctc/editor/binding_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace fieldwatch::ctc {

BindingForm::BindingForm(StationDraft& draft, bool withOffsets, QWidget* parent)
    : Card({}, parent), m_draft(draft), m_withOffsets(withOffsets), m_form(new QGridLayout),
      m_routes(new QComboBox), m_normalIsBranch(new QCheckBox(tr("Normal leads into the branch")))
{
    setFixedWidth(em(this) * 14);
    m_station = addText("station-name", tr("Name"), [this](const QString& text) {
        m_draft.edit([&text](eis::Station& station) { station.name = text; });
    });
    m_number = addNumber("number", tr("Number"), 0xFFFF, [this](Number number) {
        if (m_draft.selection().route)
            number ? m_draft.renumberRoute(eis::ElementNumber(*number)) : refresh();
        else
            m_draft.editPiece([number](eis::Piece& piece) { piece.number = number; });
    });
    m_track = addNumber("track", tr("Track circuit"), 0xFFFF, [this](Number number) {
        m_draft.editPiece([number](eis::Piece& piece) { piece.track = number; });
    });
    m_name = addText("name", tr("Name"), [this](const QString& text) {
        editElement([&text](eis::Element& element) { element.name = text; });
    });
    m_offset = addNumber("offset", tr("Offset"), eis::Element::lastOffset, [this](Number number) {
        editElement([number](eis::Element& element) { element.offset = number; });
    });
    m_text = addText("text", tr("Text"), [this](const QString& text) {
        m_draft.editPiece([&text](eis::Piece& piece) { piece.text = text; });
    });
    m_form->addWidget(m_normalIsBranch, m_form->rowCount(), 0, 1, 2);
    connect(m_normalIsBranch, &QCheckBox::clicked, this,
            [this](bool on) { m_draft.editPiece([on](eis::Piece& piece) { piece.normalIsBranch = on; }); });

    m_routes->setObjectName("routes");
    m_routes->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_routes, &QComboBox::activated, this,
            [this] { m_draft.select({.route = eis::elementFromKey(m_routes->currentData().toString())}); });
    body()->addLayout(m_form);
    body()->addStretch();
    body()->addWidget(makeLabel(tr("Routes"), TextStyle::Caption));
    body()->addWidget(m_routes);
    connect(&draft, &StationDraft::changed, this, &BindingForm::refresh);
    refresh();
}

// Not a QFormLayout: in Qt 6.4, hiding its rows can corrupt memory.
void BindingForm::addRow(const QString& label, QWidget* editor)
{
    const int row = m_form->rowCount();
    QLabel* caption = m_labels[editor] = makeLabel(label);
    editor->setAccessibleName(label);
    m_form->addWidget(caption, row, 0);
    m_form->addWidget(editor, row, 1);
    m_form->setColumnStretch(1, 1);
}

void BindingForm::showRow(QWidget* editor, bool visible)
{
    m_labels.at(editor)->setVisible(visible);
    editor->setVisible(visible);
}

QSpinBox* BindingForm::addNumber(const QString& name, const QString& label, int most,
                                 const std::function<void(Number)>& apply)
{
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(-1, most);
    box->setSpecialValueText(tr("none"));
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, [apply](int value) { apply(value < 0 ? Number() : value); });
    addRow(label, box);
    return box;
}

QLineEdit* BindingForm::addText(const QString& name, const QString& label,
                                const std::function<void(const QString&)>& apply)
{
    auto* line = new QLineEdit;
    line->setObjectName(name);
    line->setMaxLength(eis::Station::longestText);
    // This also fires when the row is hidden, and by then something else is selected.
    connect(line, &QLineEdit::editingFinished, this, [line, apply] {
        if (line->isModified())
            apply(line->text().trimmed());
    });
    addRow(label, line);
    return line;
}

std::optional<eis::ElementId> BindingForm::element() const
{
    const eis::Piece* piece = m_draft.selectedPiece();
    return piece ? piece->element() : m_draft.selection().route;
}

void BindingForm::editElement(const std::function<void(eis::Element&)>& change)
{
    if (const auto id = element())
        m_draft.edit([&](eis::Station& station) { change(station.list(*id)); });
}

QString BindingForm::selectionTitle() const
{
    const eis::Piece* piece = m_draft.selectedPiece();
    if (!piece)
        return describe(m_draft.selection().route ? eis::Kind::Route : eis::Kind::Station);
    const std::array titles{describe(eis::Kind::Track),
                            describe(eis::Kind::Switch),
                            describe(eis::Kind::Signal),
                            tr("Buffer stop"),
                            tr("Platform"),
                            tr("Label")};
    return titles.at(std::size_t(piece->type));
}

void BindingForm::refresh()
{
    using eis::PieceType;
    const eis::Piece* selected = m_draft.selectedPiece();
    const eis::Piece piece = selected ? *selected : eis::Piece();
    const auto route = m_draft.selection().route;
    const auto id = element();
    const eis::Element* listed = id ? m_draft.station().find(*id) : nullptr;
    const auto is = [&](PieceType type) { return selected && piece.type == type; };
    const auto showNumber = [this](QSpinBox* box, bool visible, Number number) {
        const QSignalBlocker quiet(box);
        box->setValue(number.value_or(-1));
        showRow(box, visible);
    };
    const auto showText = [this](QLineEdit* line, bool visible, const QString& text) {
        line->setText(text);
        showRow(line, visible);
    };
    const bool bindable = route || is(PieceType::Track) || is(PieceType::Switch) || is(PieceType::Signal);
    setTitle(selectionTitle());
    showText(m_station, !selected && !route, m_draft.station().name);
    showNumber(m_number, bindable && !is(PieceType::Track),
               route ? Number(route->number) : Number(piece.number));
    showNumber(m_track, is(PieceType::Track) || is(PieceType::Switch), piece.track);
    showText(m_name, bindable, listed ? listed->name : QString());
    showNumber(m_offset, bindable && m_withOffsets, listed ? listed->offset : Number());
    showText(m_text, is(PieceType::Label) || is(PieceType::Platform), piece.text);
    m_name->setEnabled(id.has_value());
    m_offset->setEnabled(id.has_value());
    m_normalIsBranch->setChecked(piece.normalIsBranch);
    m_normalIsBranch->setVisible(is(PieceType::Switch));
    listRoutes();
}

void BindingForm::listRoutes()
{
    m_routes->clear();
    m_routes->addItem(tr("Choose a route"));
    for (const eis::Element& element : m_draft.station().elements) {
        if (element.id.kind != eis::Kind::Route)
            continue;
        m_routes->addItem(QString::number(element.id.number) + "  " + element.name, keyOf(element.id));
        if (element.id == m_draft.selection().route)
            m_routes->setCurrentIndex(m_routes->count() - 1);
    }
}

} // namespace fieldwatch::ctc
