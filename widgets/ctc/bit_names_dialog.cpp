#include "widgets/ctc/bit_names_dialog.h"

#include "protocols/core/error.h"
#include "widgets/common/labels.h"
#include "widgets/common/style.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QTabWidget>

namespace fieldwatch::ctc {

BitNamesDialog::BitNamesDialog(const eis::BitTable& table, eis::Kind first, QWidget* parent)
    : QDialog(parent), m_problem(makeNote({}, Tone::Alarm))
{
    setWindowTitle(tr("Bit names and positions"));
    auto* tabs = new QTabWidget;
    for (const eis::Kind kind : eis::namedKinds) {
        auto* page = new QWidget;
        auto* grid = new QGridLayout(page);
        for (int position = 0; position < int(eis::bitsPerElement); ++position)
            grid->addWidget(makeLabel(tr("Bit %1").arg(position), TextStyle::Muted), position + 1, 0);
        addRow(table, kind, eis::BitUse::Indications, *grid);
        addRow(table, kind, eis::BitUse::Controls, *grid);
        tabs->addTab(page, describe(kind));
        if (kind == first)
            tabs->setCurrentWidget(page);
    }
    auto* buttons = new QDialogButtonBox;
    QPushButton* apply = buttons->addButton(tr("Apply and restart the link"), QDialogButtonBox::AcceptRole);
    apply->setObjectName("apply-names");
    setButtonLook(apply, ButtonLook::Primary);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(windowTitle(), TextStyle::Heading));
    layout->addWidget(tabs);
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
    apply->setDefault(true);
    m_problem->hide();
}

void BitNamesDialog::addRow(const eis::BitTable& table, eis::Kind kind, eis::BitUse use, QGridLayout& grid)
{
    const std::vector<eis::Meaning> meanings = eis::meaningsOf(kind, use);
    if (meanings.empty())
        return;
    const eis::BitRow& row = table.row(kind, use);
    RowEditor& editor = m_rows.emplace_back(RowEditor{kind, use, row.toText()});
    const int column = use == eis::BitUse::Controls ? 3 : 1;
    grid.addWidget(
        makeLabel(use == eis::BitUse::Controls ? tr("Control") : tr("Indication"), TextStyle::Strong), 0,
        column);
    grid.addWidget(makeLabel(tr("Meaning"), TextStyle::Strong), 0, column + 1);
    for (std::size_t position = 0; position < eis::bitsPerElement; ++position) {
        const QString name = eis::BitTable::settingKey(kind, use) + '-' + QString::number(position);
        QLineEdit* line = editor.names[position] = new QLineEdit(row.bits[position].name);
        line->setObjectName(name);
        line->setPlaceholderText(tr("unused"));
        line->setValidator(new QRegularExpressionValidator(QRegularExpression("[^,=]*"), line));
        QComboBox* choice = editor.meanings[position] = new QComboBox;
        choice->setObjectName(name);
        choice->addItem(tr("none"), QString());
        for (const eis::Meaning meaning : meanings) {
            choice->addItem(describe(meaning), keyOf(meaning));
            if (row.bits[position].meaning == meaning)
                choice->setCurrentIndex(choice->count() - 1);
        }
        grid.addWidget(line, int(position) + 1, column);
        grid.addWidget(choice, int(position) + 1, column + 1);
    }
}

Settings BitNamesDialog::changes() const
{
    Settings changed;
    for (const RowEditor& editor : m_rows) {
        QStringList entries;
        for (std::size_t position = 0; position < eis::bitsPerElement; ++position) {
            const QString name = editor.names[position]->text().trimmed();
            const QString meaning = editor.meanings[position]->currentData().toString();
            entries << (name.isEmpty() ? meaning : name + '=' + meaning);
        }
        const QString text = eis::BitRow::parse(editor.kind, editor.use, entries.join(',')).toText();
        if (text != editor.before)
            changed.set(eis::BitTable::settingKey(editor.kind, editor.use), text);
    }
    return changed;
}

void BitNamesDialog::accept()
{
    try {
        changes();
    } catch (const Error& error) {
        m_problem->setText(error.message());
        m_problem->show();
        return;
    }
    QDialog::accept();
}

} // namespace fieldwatch::ctc
