#include "widgets/common/table_preview_dialog.h"

#include "widgets/common/card.h"
#include "widgets/common/row_table.h"
#include "widgets/common/style.h"

#include <QCoreApplication>
#include <QDialog>
#include <QListWidget>
#include <QPushButton>

#include <numeric>

namespace fieldwatch {

class TablePreviewText {
    Q_DECLARE_TR_FUNCTIONS(TablePreviewText)
};

namespace {

QString separatorName(QChar separator)
{
    switch (separator.unicode()) {
    case ',': return TablePreviewText::tr("Comma");
    case ';': return TablePreviewText::tr("Semicolon");
    case '\t': return TablePreviewText::tr("Tab");
    default: return separator;
    }
}

QWidget* makeUnderstoodCard(const TablePreview& preview)
{
    auto* card = new Card;
    auto* tiles = new QHBoxLayout;
    const auto addTile = [tiles](const char* name, const QString& caption, const QString& value) {
        auto* tile = new StatTile(caption);
        tile->setObjectName(name);
        tile->setValue(value.isEmpty() ? "–" : value, value.isEmpty() ? Tone::Unknown : Tone::Neutral);
        tiles->addWidget(tile, 1);
    };
    addTile("encoding", TablePreviewText::tr("Encoding"),
            preview.encoding ? describe(*preview.encoding) : QString());
    addTile("separator", TablePreviewText::tr("Separator"),
            preview.separator ? separatorName(*preview.separator) : QString());
    addTile("header-row", TablePreviewText::tr("Header row"),
            preview.headerLine ? QString::number(*preview.headerLine) : QString());
    addTile("row-count", TablePreviewText::tr("Rows"),
            preview.rows.empty() ? QString() : QString::number(preview.rows.size()));
    card->body()->addLayout(tiles);

    QStringList used;
    QStringList ignored;
    for (const TablePreview::Column& column : preview.columns) {
        if (column.usedAs.isEmpty())
            ignored << column.written.left(40);
        else
            used << (tableKey(column.written) == tableKey(column.usedAs)
                         ? column.written
                         : QString("%1 (%2)").arg(column.written, column.usedAs));
    }
    const auto addLine = [card](const char* name, const QString& text, const QStringList& columns,
                                Tone tone) {
        if (columns.isEmpty())
            return;
        auto* line = new ElidedLabel(text.arg(columns.join(", ")));
        line->setObjectName(name);
        setTone(line, tone);
        card->body()->addWidget(line);
    };
    addLine("used-columns", TablePreviewText::tr("Columns: %1"), used, Tone::Neutral);
    addLine("ignored-columns", TablePreviewText::tr("Not used: %1"), ignored, Tone::Warning);
    return card;
}

QWidget* makeRowsCard(const std::shared_ptr<const TablePreview>& preview, const QStringList& titles)
{
    std::vector<Column> columns{{TablePreviewText::tr("Row"), "MM00000"}};
    for (qsizetype index = 0; index < titles.size(); ++index) {
        QString longest = titles[index];
        for (const TablePreview::Row& row : preview->rows) {
            if (const QString cell = row.cells.value(index); cell.toUtf8().size() > longest.toUtf8().size())
                longest = cell;
        }
        columns.push_back({titles[index], index + 1 < titles.size() ? longest.left(36) + "MM" : QString()});
    }
    auto* table = new RowTable(columns);
    table->setObjectName("preview-rows");
    table->setEmptyText(TablePreviewText::tr("No row could be read."));
    std::vector<RowId> ids(preview->rows.size());
    std::iota(ids.begin(), ids.end(), 0);
    table->setRows(std::move(ids), [preview](std::size_t index, std::size_t column) {
        const TablePreview::Row& row = preview->rows[index];
        const bool faulty = row.cells.isEmpty();
        if (column == 0)
            return Cell{QString::number(row.line), faulty ? Tone::Alarm : Tone::Good, true};
        return faulty && column == 1 ? Cell{TablePreviewText::tr("Error"), Tone::Alarm}
                                     : Cell{row.cells.value(qsizetype(column) - 1)};
    });
    auto* card = new Card(TablePreviewText::tr("The rows as they will be used"));
    card->body()->addWidget(table);
    return card;
}

QWidget* makeProblemsCard(const QStringList& problems)
{
    auto* list = new QListWidget;
    list->setObjectName("preview-problems");
    list->setWordWrap(true);
    list->setFrameShape(QFrame::NoFrame);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->addItems(problems);
    list->setFixedHeight(em(list) * (problems.size() > 2 ? 7 : 4));
    auto* card = new Card(TablePreviewText::tr("What to correct"));
    card->body()->addWidget(list);
    return card;
}

QLabel* makeVerdictNote(const TablePreview& preview)
{
    if (!preview.problems.isEmpty())
        return makeNote(
            TablePreviewText::tr("This table cannot be imported. Correct the file and choose it again."),
            Tone::Alarm);
    if (preview.encoding == TextEncoding::Korean || preview.encoding == TextEncoding::Western) {
        return makeNote(
            TablePreviewText::tr(
                "The file does not state its encoding, so check the names. If a letter is wrong, save the file as UTF-8."),
            Tone::Info);
    }
    return makeNote(TablePreviewText::tr("Every row was understood."), Tone::Good);
}

} // namespace

QDialog* askToImport(QWidget* parent, const QString& title, const Attachment& file, const TableKind& kind,
                     const std::function<void()>& import)
{
    const auto preview = std::make_shared<const TablePreview>(previewTable(file, kind));
    const bool good = preview->problems.isEmpty();
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("table-preview");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* cancel = new QPushButton(TablePreviewText::tr("Cancel"));
    auto* agree = new QPushButton(TablePreviewText::tr("Import"));
    cancel->setObjectName("cancel-import");
    agree->setObjectName("import");
    agree->setEnabled(good);
    setButtonLook(agree, ButtonLook::Primary);

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(agree);
    const int unit = em(dialog);
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(unit, unit * 3 / 4, unit, unit);
    layout->setSpacing(unit * 5 / 8);
    layout->addWidget(new ElidedLabel(title + ": " + file.name, TextStyle::Heading));
    layout->addWidget(makeUnderstoodCard(*preview));
    layout->addWidget(makeRowsCard(preview, kind.titles), 1);
    if (!good)
        layout->addWidget(makeProblemsCard(preview->problems));
    layout->addWidget(makeVerdictNote(*preview));
    layout->addLayout(buttons);
    (good ? agree : cancel)->setDefault(true);
    (good ? agree : cancel)->setFocus();

    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(agree, &QPushButton::clicked, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, parent, import);
    dialog->resize(unit * 54, unit * 38);
    dialog->open();
    return dialog;
}

} // namespace fieldwatch
