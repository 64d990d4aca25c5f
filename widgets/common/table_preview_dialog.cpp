#include "widgets/common/table_preview_dialog.h"

#include "protocols/core/code_page.h"
#include "widgets/common/card.h"
#include "widgets/common/row_table.h"
#include "widgets/common/style.h"

#include <QComboBox>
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

QWidget* makeUnderstoodCard(const TablePreview& preview, const QString& encoding)
{
    auto* card = new Card;
    auto* tiles = new QHBoxLayout;
    const auto addTile = [tiles](const char* name, const QString& caption, const QString& value) {
        auto* tile = new StatTile(caption);
        tile->setObjectName(name);
        tile->setValue(value.isEmpty() ? "–" : value, value.isEmpty() ? Tone::Unknown : Tone::Neutral);
        // The name of an encoding is the longest of them.
        tiles->addWidget(tile, tiles->count() == 0 ? 2 : 1);
    };
    addTile("encoding", TablePreviewText::tr("Encoding"), encoding);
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

class TablePreviewDialog final : public QDialog {
public:
    TablePreviewDialog(QWidget* parent, const QString& title, Attachment file, TableKind kind)
        : QDialog(parent), m_file(std::move(file)), m_kind(std::move(kind)), m_layout(new QVBoxLayout(this)),
          m_cancel(new QPushButton(TablePreviewText::tr("Cancel"))),
          m_agree(new QPushButton(TablePreviewText::tr("Import")))
    {
        setObjectName("table-preview");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(title);
        m_cancel->setObjectName("cancel-import");
        m_agree->setObjectName("import");
        setButtonLook(m_agree, ButtonLook::Primary);
        auto* buttons = new QHBoxLayout;
        if (m_file.content.size() <= largestTableBytes && isInSomeCodePage(m_file.content))
            offerCodePages(*buttons);
        buttons->addStretch();
        buttons->addWidget(m_cancel);
        buttons->addWidget(m_agree);
        const int unit = em(this);
        m_layout->setContentsMargins(unit, unit * 3 / 4, unit, unit);
        m_layout->setSpacing(unit * 5 / 8);
        m_layout->addWidget(new ElidedLabel(title + ": " + m_file.name, TextStyle::Heading));
        m_layout->addLayout(buttons);
        read({});
        (m_agree->isEnabled() ? m_agree : m_cancel)->setFocus();
        connect(m_cancel, &QPushButton::clicked, this, &QDialog::reject);
        connect(m_agree, &QPushButton::clicked, this, &QDialog::accept);
        resize(unit * 54, unit * 38);
    }

    const Attachment& shownFile() const { return m_shown; }

private:
    void offerCodePages(QBoxLayout& row)
    {
        m_codePages = new QComboBox;
        m_codePages->setObjectName("code-page");
        m_codePages->addItem(TablePreviewText::tr("Detected"));
        for (const CodePage& page : codePages())
            m_codePages->addItem(page.label);
        m_codePages->setMaxVisibleItems(m_codePages->count());
        QLabel* label = makeLabel(TablePreviewText::tr("Encoding"));
        label->setBuddy(m_codePages);
        row.addWidget(label);
        row.addWidget(m_codePages);
        connect(m_codePages, &QComboBox::currentIndexChanged, this, [this](int index) {
            read(index > 0 ? std::optional(codePages().at(std::size_t(index) - 1)) : std::nullopt);
        });
    }

    void read(const std::optional<CodePage>& page)
    {
        const auto preview = std::make_shared<TablePreview>();
        try {
            m_shown = page ? utf8CopyOf(m_file, *page) : m_file;
            // Its problems are to be corrected in the original.
            *preview = previewTable({m_file.name, m_shown.content}, m_kind);
        } catch (const Error& error) {
            preview->problems << error.message();
        }
        const bool good = preview->problems.isEmpty();
        const QString detected = preview->encoding ? describe(*preview->encoding) : QString();
        delete m_body;
        m_body = new QWidget;
        auto* body = new QVBoxLayout(m_body);
        body->setContentsMargins({});
        body->setSpacing(m_layout->spacing());
        body->addWidget(makeUnderstoodCard(*preview, page ? page->label : detected));
        body->addWidget(makeRowsCard(preview, m_kind.titles), 1);
        if (!good)
            body->addWidget(makeProblemsCard(preview->problems));
        body->addWidget(makeVerdictNote(*preview));
        m_layout->insertWidget(1, m_body, 1);
        m_agree->setEnabled(good);
        (good ? m_agree : m_cancel)->setDefault(true);
    }

    QLabel* makeVerdictNote(const TablePreview& preview) const
    {
        if (m_codePages && !preview.encoding)
            return makeNote(TablePreviewText::tr("Choose the file's encoding below."), Tone::Warning);
        if (!preview.problems.isEmpty())
            return makeNote(
                TablePreviewText::tr("This table cannot be imported. Correct the file and choose it again."),
                Tone::Alarm);
        if (!m_codePages)
            return makeNote(TablePreviewText::tr("Every row was understood."), Tone::Good);
        return makeNote(
            m_codePages->currentIndex() == 0
                ? TablePreviewText::tr(
                      "The file does not state its encoding, so check the names. If a letter is wrong, choose the encoding below.")
                : TablePreviewText::tr(
                      "Check the names. A copy in UTF-8, %1, will be used; the file itself stays as it is.")
                      .arg(m_shown.name),
            Tone::Info);
    }

    Attachment m_file;
    TableKind m_kind;
    Attachment m_shown;
    QVBoxLayout* m_layout;
    QPushButton* m_cancel;
    QPushButton* m_agree;
    /// Null for a file that needs no choice.
    QComboBox* m_codePages = nullptr;
    QWidget* m_body = nullptr;
};

} // namespace

QDialog* askToImport(QWidget* parent, const QString& title, const Attachment& file, const TableKind& kind,
                     const std::function<void(const Attachment&)>& import)
{
    auto* dialog = new TablePreviewDialog(parent, title, file, kind);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, import] { import(dialog->shownFile()); });
    dialog->open();
    return dialog;
}

} // namespace fieldwatch
