<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gmst">
    <comment>GMST instance</comment>
    <sub-class-of type="application/json"/>
    <icon name="gmst-explorer"/>
    <glob pattern="*.gmst"/>
  </mime-type>
  <mime-type type="text/x-gmst-lesson">
    <comment>GMST Explorer lesson</comment>
    <sub-class-of type="text/plain"/>
    <icon name="gmst-explorer"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
