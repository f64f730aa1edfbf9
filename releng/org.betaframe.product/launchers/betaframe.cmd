@echo off
rem Starts the Betaframe that lies beside this script. It writes nothing into the installation.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%L in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fL"
rem Java does not start if it lacks a module that is asked for.
set VECTORS=
set SOLVES=
if "%~1"=="run" set SOLVES=1
if "%~1"=="ide" set SOLVES=1
if defined SOLVES "%JAVA%" --list-modules | findstr jdk.incubator.vector >nul && set "VECTORS=--add-modules=jdk.incubator.vector"
rem Equinox must write its configuration, so each run gets its own.
set TRIES=0
:scratch
set /a TRIES+=1
if %TRIES% GTR 100 (
  echo betaframe: no temporary folder could be made in TEMP. 1>&2
  exit /b 1
)
set "SCRATCH=%TEMP%\betaframe.%RANDOM%%RANDOM%"
mkdir "%SCRATCH%" 2>nul || goto scratch
set "HOME_OPTION=-Dbetaframe.home=%~dp0."
if "%~1"=="ide" if exist "%~dp0configuration\workbench.ini" goto workbench
copy "%~dp0configuration\config.ini" "%SCRATCH%" >nul
"%JAVA%" %VECTORS% -XX:+UseSerialGC -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr ^
  -Dosgi.configuration.cascaded=false -Declipse.noRegistryCache=true -Declipse.stateSaveDelayInterval=-1 ^
  "%HOME_OPTION%" %BETAFRAME_JAVA_OPTIONS% -jar "%LAUNCHER%" -nosplash -configuration "%SCRATCH%" -data @none %*
:finish
set STATUS=%ERRORLEVEL%
rmdir /s /q "%SCRATCH%"
exit /b %STATUS%
:workbench
copy "%~dp0configuration\workbench.ini" "%SCRATCH%\config.ini" >nul
if not defined BETAFRAME_WORKSPACE set "BETAFRAME_WORKSPACE=%USERPROFILE%\Betaframe"
set PLACES=
:place
shift
if "%~1"=="" goto open
set PLACES=%PLACES% "--open=%~f1"
goto place
:open
"%JAVA%" %VECTORS% -Djava.awt.headless=true -Dosgi.configuration.cascaded=false -Declipse.noRegistryCache=true ^
  "%HOME_OPTION%" %BETAFRAME_JAVA_OPTIONS% -jar "%LAUNCHER%" -nosplash -configuration "%SCRATCH%" ^
  -data "%BETAFRAME_WORKSPACE%" %PLACES%
goto finish
