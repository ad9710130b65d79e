; Installs for the current user, so that it needs no administrator. It never touches the user's data.
Unicode true
Name "Cutmap"
OutFile "cutmap-${VERSION}-setup.exe"
Icon "cutmap.ico"
InstallDir "$LOCALAPPDATA\Programs\Cutmap"
RequestExecutionLevel user
SetCompressor /SOLID lzma
ManifestDPIAware true

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Cutmap"

Page directory
Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

; Windows' own language chooses among these, and the first stands in for any other.
LoadLanguageFile "${NSISDIR}\Contrib\Language files\English.nlf"
LoadLanguageFile "${NSISDIR}\Contrib\Language files\Russian.nlf"
LoadLanguageFile "${NSISDIR}\Contrib\Language files\German.nlf"
LoadLanguageFile "${NSISDIR}\Contrib\Language files\Spanish.nlf"
LoadLanguageFile "${NSISDIR}\Contrib\Language files\French.nlf"
LoadLanguageFile "${NSISDIR}\Contrib\Language files\Polish.nlf"

Section
    SetOutPath "$INSTDIR"
    File /r "stage\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Cutmap.lnk" "$INSTDIR\cutmap.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Cutmap"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\cutmap.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

; Each file is named, since the chosen folder may hold the user's own.
Section Uninstall
    Delete "$SMPROGRAMS\Cutmap.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !include "installed.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
SectionEnd
