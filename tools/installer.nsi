; Feltwork-setup.exe: for one user, with no administrator. tools/installer.py runs this, and writes parts.nsh.
;
; Nothing is ever removed but the files named in the list that was installed with them, and the folders that this
; leaves empty. So the user's own files are safe in whatever folder is chosen, even the one that holds the records.

!include parts.nsh  ; the target, VERSION, BUNDLE, LIST, ICON, PICTURE, OUTPUT, KILOBYTES and EachFileType
SetCompressor /SOLID lzma
SetCompressorDictSize 16  ; in MB: enough to see that the two programs are nearly the same
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Feltwork"
!define CLASSES "Software\Classes"
!define UNINSTALLER "Uninstall Feltwork.exe"
!define INSTALLED_LIST "Feltwork-files.txt"

Name Feltwork
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off
BrandingText "Feltwork ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Feltwork"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Feltwork
VIAddVersionKey FileDescription "Feltwork Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright ""

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${PICTURE}"
!define MUI_PAGE_HEADER_TEXT "Install Feltwork"
!define MUI_PAGE_HEADER_SUBTEXT "Learn to deal, pay and play four table games."
!define MUI_DIRECTORYPAGE_TEXT_TOP "Feltwork will be installed for you alone, with no need for an administrator.$\n$\n\
    If you already have Feltwork, this replaces it. Your records, settings and tables stay as they are."
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "Feltwork is ready"
!define MUI_FINISHPAGE_TEXT "You will find it in the Start menu.$\n$\n\
    To import a class pack or a trainee's record, double-click the file."
!define MUI_FINISHPAGE_RUN "$INSTDIR\Feltwork.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Open Feltwork now"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your records, settings and tables stay on this computer."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Stop words
    MessageBox MB_OK|MB_ICONEXCLAMATION "${words}" /SD IDOK
    SetErrorLevel 2
    Quit
!macroend

; A program that is running cannot be opened for writing. It is never closed from here: it may be in an exam.
!macro WaitUntilClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Feltwork is still open. Close it, then click Retry." /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

!macro WaitUntilUnused folder
    !insertmacro WaitUntilClosed "${folder}\Feltwork.exe"
    !insertmacro WaitUntilClosed "${folder}\feltwork-commands.exe"
!macroend

; The list has the files, then the folders from the deepest up. RMDir leaves a folder that has anything in it.
!macro RemoveProgram folder
    ${If} ${FileExists} "${folder}\${INSTALLED_LIST}"
        FileOpen $0 "${folder}\${INSTALLED_LIST}" r
        ${Do}
            FileReadUTF16LE $0 $1
            StrCpy $1 $1 -2
            ${IfThen} $1 == "" ${|} ${Break} ${|}
            StrCpy $2 $1 1 -1
            ${If} $2 == "\"
                RMDir "${folder}\$1"
            ${Else}
                Delete "${folder}\$1"
            ${EndIf}
        ${Loop}
        FileClose $0
        Delete "${folder}\${UNINSTALLER}"
        Delete "${folder}\${INSTALLED_LIST}"
        RMDir "${folder}"
    ${EndIf}
!macroend

!macro Claim suffix name title
    WriteRegStr HKCU "${CLASSES}\${suffix}" "" "Feltwork.${name}"
    WriteRegStr HKCU "${CLASSES}\Feltwork.${name}" "" "${title}"
    WriteRegStr HKCU "${CLASSES}\Feltwork.${name}\DefaultIcon" "" "$INSTDIR\Feltwork.exe,0"
    WriteRegStr HKCU "${CLASSES}\Feltwork.${name}\shell\open\command" "" '"$INSTDIR\Feltwork.exe" "%1"'
!macroend

!macro Release suffix name title
    DeleteRegKey HKCU "${CLASSES}\Feltwork.${name}"
    ReadRegStr $0 HKCU "${CLASSES}\${suffix}" ""
    ${IfThen} $0 == "Feltwork.${name}" ${|} DeleteRegKey HKCU "${CLASSES}\${suffix}" ${|}
!macroend

!macro TellExplorerOfFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
    ${IfNot} ${AtLeastWin10}
    ${OrIfNot} ${RunningX64}
        !insertmacro Stop "Feltwork needs 64-bit Windows 10 or later."
    ${EndIf}
FunctionEnd

Section
    ReadRegStr $R0 HKCU "${ENTRY}" InstallLocation
    ${IfThen} $R0 == "" ${|} StrCpy $R0 $INSTDIR ${|}
    !insertmacro WaitUntilUnused $R0
    !insertmacro WaitUntilUnused $INSTDIR

    ClearErrors
    CreateDirectory $INSTDIR
    GetTempFileName $0 $INSTDIR
    ${If} ${Errors}
        !insertmacro Stop "Nothing can be saved in $INSTDIR. Run the setup again, and choose a folder of your own."
    ${EndIf}
    Delete $0

    !insertmacro RemoveProgram $R0
    !insertmacro RemoveProgram $INSTDIR

    ; These come first, so that an install that is cut short can be removed or run again.
    SetOutPath $INSTDIR
    File "/oname=${INSTALLED_LIST}" "${LIST}"
    WriteUninstaller "$INSTDIR\${UNINSTALLER}"
    WriteRegStr HKCU "${ENTRY}" DisplayName Feltwork
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\Feltwork.exe"
    WriteRegStr HKCU "${ENTRY}" Publisher Feltwork
    WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
    WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1

    File /r "${BUNDLE}"
    CreateDirectory $SMPROGRAMS
    CreateShortcut "$SMPROGRAMS\Feltwork.lnk" "$INSTDIR\Feltwork.exe"
    !insertmacro EachFileType Claim
    !insertmacro TellExplorerOfFileTypes
SectionEnd

Section Uninstall
    !insertmacro WaitUntilUnused $INSTDIR
    SetOutPath $TEMP
    !insertmacro RemoveProgram $INSTDIR
    Delete "$SMPROGRAMS\Feltwork.lnk"
    !insertmacro EachFileType Release
    !insertmacro TellExplorerOfFileTypes
    DeleteRegKey HKCU "${ENTRY}"
SectionEnd
