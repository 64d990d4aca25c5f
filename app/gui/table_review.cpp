#include "app/gui/table_review.h"

#include "app/gui/dialogs.h"
#include "app/site/link_files.h"
#include "protocols/core/user_file.h"
#include "widgets/common/settings_form.h"
#include "widgets/common/table_preview_dialog.h"

#include <QPushButton>

namespace fieldwatch {

namespace {

/// Writes `copy` beside the file at `path`, under a number if a different file has its name. Returns its
/// path.
QString writeCopyBeside(const QDir& folder, const QString& path, const Attachment& copy)
{
    const QFileInfo name(copy.name);
    const QDir beside = QFileInfo(path).dir();
    QString target = beside.filePath(copy.name);
    const auto isTaken = [&] {
        const QString there = folder.filePath(target);
        return QFileInfo::exists(there) && readAttachment(there).content != copy.content;
    };
    for (int number = 2; isTaken(); ++number)
        target =
            beside.filePath(name.completeBaseName() + '-' + QString::number(number) + '.' + name.suffix());
    writeWholeFile(folder.filePath(target), copy.content);
    return QDir::cleanPath(target);
}

} // namespace

TableReview::TableReview(FormDialog& dialog, const QDir& folder, Settings known, std::function<Draft()> draft)
    : QObject(&dialog), m_dialog(dialog), m_folder(folder), m_seen(std::move(known)),
      m_draft(std::move(draft))
{
    dialog.isReady = [this] { return allAreSeen(); };
}

void TableReview::watch(SettingsForm* form)
{
    m_form = form;
    connect(form, &SettingsForm::fileChosen, this, [this, form](const QString& key) {
        try {
            m_dialog.showProblem({});
            preview(
                key, [] {},
                [this, form, key] {
                    form->setValues({{key, m_seen.text(key)}});
                });
        } catch (const Error& error) {
            m_dialog.showProblem(error.message());
        }
    });
}

bool TableReview::preview(const QString& key, const std::function<void()>& imported,
                          const std::function<void()>& declined)
{
    Draft draft = m_draft();
    const auto* source = dynamic_cast<const TableSource*>(&draft.protocol);
    if (!source)
        return false;
    Settings& settings = draft.setup.settings;
    const std::vector<SettingSpec> specs = draft.protocol.settings();
    attachFiles(settings, draft.protocol, m_folder);
    settings = settings.validated(specs);
    const auto file = settings.file(key);
    const auto kind = file ? source->table(key, draft.setup) : std::nullopt;
    if (!file || !kind)
        return false;
    const auto import = [this, key, original = *file, path = settings.text(key),
                         imported](const Attachment& table) {
        try {
            const QString used = table == original ? path : writeCopyBeside(m_folder, path, table);
            m_seen.set(key, used);
            m_form->setValues({{key, used}});
            imported();
        } catch (const Error& error) {
            m_dialog.showProblem(error.message());
        }
    };
    const QDialog* shown =
        askToImport(&m_dialog, std::ranges::find(specs, key, &SettingSpec::key)->label, *file, *kind, import);
    connect(shown, &QDialog::rejected, this, declined);
    return true;
}

bool TableReview::allAreSeen()
{
    const Draft draft = m_draft();
    const auto goOn = [this] {
        QMetaObject::invokeMethod(&m_dialog.actionButton(), &QPushButton::click, Qt::QueuedConnection);
    };
    return std::ranges::none_of(draft.protocol.settings(), [&](const SettingSpec& spec) {
        const QString path = draft.setup.settings.text(spec.key);
        return spec.isFile() && !path.isEmpty() && path != m_seen.text(spec.key) &&
               preview(spec.key, goOn, [] {});
    });
}

} // namespace fieldwatch
