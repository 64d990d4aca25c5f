# `cmake --install`, and the Debian package that `cpack` makes of the same files.
include(GNUInstallDirs)

install(TARGETS fieldwatch fieldwatch-cli)
install(FILES fieldwatch.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ../resources/icons/fieldwatch.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ../resources/wireshark/fieldwatch.lua DESTINATION ${CMAKE_INSTALL_DATADIR}/fieldwatch/wireshark)
install(FILES 70-fieldwatch.rules DESTINATION lib/udev/rules.d)

set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/fieldwatch)
install(FILES ../README.md ../LICENSE DESTINATION ${doc_folder})
install(FILES debian/copyright DESTINATION ${doc_folder})
install(DIRECTORY ../docs DESTINATION ${doc_folder})
# The manual uses the demo's files as its examples.
install(DIRECTORY ../resources/demo DESTINATION ${doc_folder}/resources)

set(staged ${CMAKE_CURRENT_BINARY_DIR})
foreach(program fieldwatch fieldwatch-cli)
    configure_file(man/${program}.1 ${program}.1 @ONLY)
    file(ARCHIVE_CREATE OUTPUT ${staged}/${program}.1.gz PATHS ${staged}/${program}.1 FORMAT raw COMPRESSION GZip)
    install(FILES ${staged}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

# The unit names the program by its full path, and `--prefix` or cpack may choose that as late as installing.
install(CODE "
    set(bindir \"${CMAKE_INSTALL_BINDIR}\")
    cmake_path(ABSOLUTE_PATH bindir BASE_DIRECTORY \"\${CMAKE_INSTALL_PREFIX}\")
    configure_file(\"${CMAKE_CURRENT_SOURCE_DIR}/fieldwatch.service.in\" \"${staged}/fieldwatch.service\" @ONLY)")
install(FILES ${staged}/fieldwatch.service DESTINATION lib/systemd/system)
install(FILES fieldwatch.sysusers RENAME fieldwatch.conf DESTINATION lib/sysusers.d)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME fieldwatch)
set(CPACK_PACKAGE_CONTACT "The Fieldwatch project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "${PROJECT_DESCRIPTION}")
set(CPACK_PACKAGE_DESCRIPTION "One window for an addressable fire system, the Korean railway
LDTS-interlocking link, PROFIBUS, MVB and LonWorks, in English and Korean.
It records every link, journals every alarm, and also runs without a window.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What Qt loads at run time, which the linker's list does not show.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "adduser, qt6-qpa-plugins, libqt6sql6-sqlite, qt6-translations-l10n, fonts-noto-core, fonts-noto-mono, fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, gstreamer1.0-plugins-base, gstreamer1.0-plugins-good")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "mosquitto, sigrok-cli, wireshark")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
foreach(script postinst prerm postrm)
    list(APPEND CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/debian/${script})
endforeach()
include(CPack)
