package org.bookembed.plugin.internal.layout;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.Map;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.panel.DropDowns;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.PropertySupport;

/** One {@link Setting} as a row of the Layout panel. Text settings get a drop-down. */
final class SettingProperty<T> extends PropertySupport.ReadWrite<T> {

  private final Setting setting;
  private final Settings settings;
  private final OrderedLayout layout;

  private SettingProperty(Class<T> type, Setting setting, OrderedLayout layout) {
    super(setting.title, type, setting.title, setting.tooltip);
    this.setting = setting;
    this.layout = layout;
    settings = layout.settings;
    // A column may have more values than the list shows.
    setValue("canEditAsText", setting == Setting.SPINE_VALUE || !type.equals(String.class));
  }

  static SettingProperty<?> of(Setting setting, OrderedLayout layout) {
    return new SettingProperty<>(setting.initial.getClass(), setting, layout);
  }

  @Override
  public T getValue() {
    return getValueType().cast(settings.get(setting));
  }

  @Override
  public void setValue(@Nullable T value) {
    if (value instanceof Number && setting.initial instanceof Double) {
      settings.set(setting, ((Number) value).doubleValue());
    } else {
      settings.set(setting, getValueType().cast(value));
    }
  }

  /** A row that does not apply is only hidden, so presets and projects keep its value. */
  @Override
  public boolean isHidden() {
    return !layout.applying().contains(setting);
  }

  @Override
  public PropertyEditor getPropertyEditor() {
    return setting.initial instanceof String ? new DropDown() : super.getPropertyEditor();
  }

  private final class DropDown extends PropertyEditorSupport {
    private @Nullable Map<String, String> entries;

    private Map<String, String> entries() {
      entries = entries == null ? layout.choices(setting) : entries;
      return entries;
    }

    @Override
    public String[] getTags() {
      return entries().values().toArray(new String[0]);
    }

    @Override
    public String getAsText() {
      String value = String.valueOf(getValue());
      return entries().getOrDefault(value, value);
    }

    @Override
    public void setAsText(String text) {
      setValue(DropDowns.valueOf(entries(), text));
      layout.refreshRows();
    }
  }
}
