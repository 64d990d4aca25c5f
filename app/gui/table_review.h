#pragma once

#include "protocols/core/protocol.h"

#include <QDir>
#include <QObject>

namespace fieldwatch {

class FormDialog;
class SettingsForm;

/// Lets no table through a settings dialog unseen. One that is browsed for is previewed at once, and one that
/// is typed when the dialog's action is asked for.
class TableReview : public QObject {
    Q_OBJECT

public:
    struct Draft {
        const Protocol& protocol;
        /// As the dialog has it now. Files that it already carries are not new.
        LinkSetup setup;
    };

    /// `known` names the files that are in use. `draft` may throw an Error.
    TableReview(FormDialog& dialog, const QDir& folder, Settings known, std::function<Draft()> draft);

    /// The form that is now on show.
    void watch(SettingsForm* form);

private:
    /// False if that setting needs no preview.
    bool preview(const QString& key, const std::function<void()>& imported,
                 const std::function<void()>& declined);
    bool allAreSeen();

    FormDialog& m_dialog;
    SettingsForm* m_form = nullptr;
    QDir m_folder;
    Settings m_seen;
    std::function<Draft()> m_draft;
};

} // namespace fieldwatch
