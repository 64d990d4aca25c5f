#include "widgets/fire/fire_page.h"

#include "widgets/common/file_dialogs.h"

namespace fieldwatch::fire {

void FirePage::importTable(const LinkSetup& setup, Tier tier, const QString& key, const QString& title)
{
    const auto file = askForFile(this, title, tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
    if (!file)
        return;
    Settings change{{key, file->name}};
    change.attach(key, {*file});
    LinkSetup changed = setup;
    changed.settings.merge(change);
    try {
        [[maybe_unused]] const Installation checked(tier, changed);
    } catch (const Error& error) {
        showError(this, error.message());
        return;
    }
    emit settingsChangeRequested(change);
}

} // namespace fieldwatch::fire
