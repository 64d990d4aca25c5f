#include "widgets/profibus/library_page.h"

#include "protocols/core/error.h"
#include "protocols/profibus/gsd_files.h"
#include "protocols/profibus/gsd_reader.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/dropped_files.h"
#include "widgets/common/figures.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/inputs.h"
#include "widgets/common/row_table.h"

#include <QDirIterator>
#include <QDropEvent>
#include <QFileDialog>
#include <QPushButton>

namespace fieldwatch::profibus {

namespace {

constexpr qsizetype mostFilesAtOnce = 2000;
constexpr qsizetype mostErrorsShown = 8;

QStringList gsdPatterns()
{
    QStringList patterns;
    for (const QString& suffix : gsdSuffixes())
        patterns << "*." + suffix;
    return patterns;
}

QStringList withFoldersOpened(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        for (QDirIterator found(path, gsdPatterns(), QDir::Files, QDirIterator::Subdirectories);
             found.hasNext() && files.size() <= mostFilesAtOnce;)
            files << found.next();
    }
    files.sort();
    return files;
}

} // namespace

LibraryPage::LibraryPage(const PanelContext& context) : Page(context), m_device(new Card)
{
    setAcceptDrops(!context.isViewOnly());
    auto* facts = new QWidget;
    m_facts = new QVBoxLayout(facts);
    m_facts->setContentsMargins({});
    m_facts->setSpacing(em(this) / 8);
    m_device->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_device->body()->addWidget(makeScrolling(facts));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeFileCard(), 7);
    layout->addWidget(m_device, 3);
    m_device->setVisible(!library().devices.empty());
    showDevice();
}

QWidget* LibraryPage::makeFileCard()
{
    auto* card = new Card(tr("GSD files"));
    QPushButton* addFiles = makeButton("add-files", tr("Add files…"));
    QPushButton* addFolder = makeButton("add-folder", tr("Add a folder…"));
    m_remove = makeButton("remove-file", tr("Remove"));
    for (QPushButton* button : {addFiles, addFolder, m_remove}) {
        card->header()->addWidget(button);
        button->setEnabled(!context().isViewOnly());
    }
    m_files = new RowTable({{tr("Ident"), "0x0000", Qt::AlignLeft, true},
                            {tr("Model")},
                            {tr("Vendor")},
                            {tr("File")},
                            {tr("Modules"), "000", Qt::AlignRight},
                            {tr("On this bus"), "00, 00, 00"}});
    m_files->setObjectName("gsd-files");
    m_files->setEmptyText(
        context().isViewOnly()
            ? tr("No GSD files came with this link.")
            : tr("Drop GSD files or a folder here. They turn ident numbers into names, and diagnosis into the vendor's words."));
    card->body()->addWidget(m_files, 1);
    if (!library().failures.isEmpty()) {
        const QStringList shown = library().failures.mid(0, mostErrorsShown / 2);
        card->body()->addWidget(makeNote(
            tr("Files that could not be read: %1").arg(library().failures.size()) + '\n' + shown.join('\n'),
            Tone::Alarm));
    }
    connect(m_files, &RowTable::selectedIdsChanged, this, &LibraryPage::showDevice);
    connect(m_remove, &QPushButton::clicked, this, &LibraryPage::removeChosen);
    connect(addFiles, &QPushButton::clicked, this, [this] {
        const QString patterns = gsdPatterns().join(' ');
        add(QFileDialog::getOpenFileNames(
            this, tr("GSD files"), {},
            tr("GSD files (%1);;All files (*)").arg(patterns + ' ' + patterns.toUpper())));
    });
    connect(addFolder, &QPushButton::clicked, this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Folder of GSD files"));
            !folder.isEmpty())
            add({folder});
    });
    return card;
}

void LibraryPage::present(const PageView& view)
{
    std::map<IdentNumber, QStringList> users;
    for (const Station* station : view.bus->liveList().stations()) {
        if (station->ident)
            users[*station->ident] << QString::number(station->address);
    }
    std::vector<Row> rows;
    for (const auto& gsd : library().devices) {
        const bool doubtful = std::ranges::count(gsd->notes, GsdNote::Grade::Check, &GsdNote::grade) > 0;
        rows.push_back({RowId(rows.size()),
                        {{toIdentText(gsd->ident)},
                         {gsd->model},
                         {gsd->vendor},
                         {gsd->fileName, doubtful ? Tone::Warning : Tone::Neutral, doubtful},
                         {QString::number(gsd->modules.size())},
                         {users[gsd->ident].join(", ")}}});
    }
    m_files->setRows(std::move(rows));
    if (!m_files->currentId())
        m_files->selectId(0);
}

void LibraryPage::showDevice()
{
    while (const std::unique_ptr<QLayoutItem> item{m_facts->takeAt(0)})
        delete item->widget();
    const auto row = m_files->currentId();
    m_remove->setEnabled(row && !context().isViewOnly());
    if (!row)
        return;
    const Gsd& gsd = *library().devices.at(std::size_t(*row));
    m_device->setTitle(gsd.model);
    QStringList rates;
    for (const int rate : gsd.baudRates)
        rates << QString::number(rate / 1000.0);
    QStringList functions;
    for (const auto& [has, name] : {std::pair{gsd.supportsSync, "Sync"},
                                    {gsd.supportsFreeze, "Freeze"},
                                    {gsd.supportsAddressChange, "Set_Slave_Add"}}) {
        if (has)
            functions << name;
    }
    for (const auto& [title, text] :
         {std::pair{tr("Revision"), gsd.revision},
          {tr("Kind"), gsd.isMaster  ? tr("Master")
                       : gsd.modular ? tr("Modular slave")
                                     : tr("Compact slave")},
          {tr("Baud rates in kbit/s"), rates.join(", ")},
          {tr("Optional functions"), functions.join(", ")},
          {tr("Diagnosis texts"), QString::number(gsd.diagnosisAreas.size() + gsd.channelErrors.size())}}) {
        QLabel* value = makeLabel(text.isEmpty() ? dash() : text);
        value->setWordWrap(true);
        m_facts->addWidget(makeLabel(title, TextStyle::Caption));
        m_facts->addWidget(value);
        m_facts->addSpacing(em(this) / 3);
    }
    if (const Gsd* first = library().find(gsd.ident); first != &gsd)
        m_facts->addWidget(
            makeNote(tr("%1 has the same ident number and comes first, so the live list takes its words.")
                         .arg(first->fileName),
                     Tone::Info));
    if (!gsd.baudRates.empty() && std::ranges::count(gsd.baudRates, context().setup.line.baud) == 0)
        m_facts->addWidget(makeNote(tr("The device does not support this link's baud rate."), Tone::Warning));
    for (const GsdNote& note : gsd.notes) {
        const bool check = note.grade == GsdNote::Grade::Check;
        const QString text =
            note.line > 0 ? tr("Line %1: %2").arg(QString::number(note.line), note.text) : note.text;
        m_facts->addWidget(makeNote((check ? tr("Check: %1") : tr("Harmless: %1")).arg(text),
                                    check ? Tone::Warning : Tone::Neutral));
    }
    m_facts->addStretch();
}

void LibraryPage::add(const QStringList& paths)
{
    const QStringList found = withFoldersOpened(paths);
    if (found.size() > mostFilesAtOnce || (found.isEmpty() && !paths.isEmpty())) {
        showError(this,
                  found.isEmpty()
                      ? tr("There is no GSD file in %1.").arg(paths.first())
                      : tr("That is more than %1 files. Choose a smaller folder.").arg(mostFilesAtOnce));
        return;
    }
    std::vector<Attachment> files = context().setup.settings.files("gsd");
    QStringList errors;
    bool changed = false;
    for (const QString& path : found) {
        const auto file = readChosenFile(this, path);
        if (!file)
            break;
        try {
            readGsd(*file);
            std::erase_if(files, [&](const Attachment& old) { return old.name == file->name; });
            files.push_back(*file);
            changed = true;
        } catch (const Error& error) {
            errors << error.message();
        }
    }
    // On the window, because new settings replace this page.
    if (!errors.isEmpty())
        showError(window(), tr("Files that could not be read: %1").arg(errors.size()) + '\n' +
                                errors.mid(0, mostErrorsShown).join('\n'));
    if (changed)
        store(files);
}

void LibraryPage::removeChosen()
{
    const auto row = m_files->currentId();
    if (!row)
        return;
    std::vector<Attachment> files = context().setup.settings.files("gsd");
    const QString name = library().devices.at(std::size_t(*row))->fileName;
    std::erase_if(files, [&](const Attachment& file) { return file.name == name; });
    // Unreadable files alone would keep the link from starting.
    store(library().devices.size() == 1 ? std::vector<Attachment>() : files);
}

void LibraryPage::store(const std::vector<Attachment>& files)
{
    Settings changes;
    changes.attach("gsd", files);
    if (files.empty())
        changes.set("gsd", {});
    emit settingsChangeRequested(changes);
}

void LibraryPage::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPaths(*event).isEmpty())
        event->acceptProposedAction();
}

void LibraryPage::dropEvent(QDropEvent* event)
{
    event->acceptProposedAction();
    add(droppedPaths(*event));
}

} // namespace fieldwatch::profibus
